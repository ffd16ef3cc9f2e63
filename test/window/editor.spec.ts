import Database from 'better-sqlite3';
import { dirname } from 'node:path';
import {
  button,
  expectValues,
  field,
  goTo,
  heading,
  messages,
  MODEL,
  openTab,
  programExperiment,
  readJson,
  runBar,
  verdict,
} from './page-support.ts';
import { HOSTILE } from './results-support.ts';
import { expect, test } from './workbench.ts';

const sensorsOf = (page, design) => page.getByRole('group', { name: `Sensors of design ${design}` });
const names = (page) => page.getByLabel(/^Name of design/);
const simulator = (page) => page.getByRole('combobox', { name: 'Simulator' });

function savedDraft(db) {
  const database = new Database(db, { readonly: true });
  const text = database.prepare("SELECT value FROM settings WHERE key = 'experiment-draft'").pluck().get();
  database.close();
  return JSON.parse(text ?? 'null');
}

test.beforeEach(({ page }) => goTo(page, 'Experiment'));

test('designs are added, copied, removed and reordered, and then saved', async ({ page, catchSaved }) => {
  await button(page, 'Add a design').click();
  await expect(field(page, 'Name of design 3')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('three');
  await button(page, 'Duplicate design 1').click();
  await expectValues(names(page), ['sharp first', 'sharp first (2)', 'sharp last', 'three']);
  await button(page, 'Remove design 3').click();
  await expectValues(names(page), ['sharp first', 'sharp first (2)', 'three']);
  await page.keyboard.press('ControlOrMeta+z');
  await button(page, 'Remove design 2').click();
  await expectValues(names(page), ['sharp first', 'sharp last', 'three']);

  const sensors = sensorsOf(page, 3);
  const variances = sensors.getByRole('textbox');
  const grips = sensors.getByRole('button', { name: /^Move sensor/ });
  await button(sensors, 'Add a sensor').click();
  await field(sensors, 'Variance of sensor 3').fill('2');
  await grips.nth(2).dragTo(grips.first());
  await expectValues(variances, ['2', '0.1', '0.01']);
  await grips.nth(1).press('ArrowRight');
  await expectValues(variances, ['2', '0.01', '0.1']);
  await expect(grips.nth(2)).toBeFocused();
  await button(sensorsOf(page, 1), 'Remove sensor 2').click();

  await button(page, 'Change settings for design 2').click();
  await field(page.getByRole('dialog'), 'Filter’s q').fill('0.03');
  await button(page, 'Done').click();
  await expect(button(page, 'Filter’s q 0.03')).toBeFocused();

  await expect(runBar(page)).toContainText(
    'Find the design with the lowest RMS, to within 3%, 90% sure. 3 designs',
  );
  expect(readJson(await catchSaved(() => button(page, 'Save…').click()))).toEqual({
    simulator: { kind: 'tracker', gateProbability: 0.9999 },
    designs: [
      { name: 'sharp first', sensors: [0.01] },
      { name: 'sharp last', sensors: [0.1, 0.01], filterQ: 0.03 },
      { name: 'three', sensors: [2, 0.01, 0.1] },
    ],
  });
});

test('all orders and a grid give their designs, and switching loses none', async ({ page }) => {
  const preview = page.getByRole('region', { name: 'The designs that this gives' });
  await page.getByRole('radio', { name: 'Grid' }).check();
  await expect(runBar(page)).toContainText('Choose what to vary');
  for (const [setting, values] of [
    ['Filter’s q', '0.003, 0.01, 0.03'],
    ['Targets', '1, 2'],
  ]) {
    await button(page, 'Vary a setting').click();
    await page.getByRole('menuitem', { name: setting }).click();
    await expect(field(page, `Values of ${setting}`)).toBeFocused();
    await field(page, `Values of ${setting}`).fill(values);
  }
  await expect(preview.getByRole('listitem')).toHaveCount(3 * 2);
  await expect(preview).toContainText('filterQ = 0.03, targets = 2');

  await page.getByRole('radio', { name: 'All orders' }).check();
  for (let added = 0; added < 4; added++) await button(page, 'Add a sensor').click();
  // Five of the six are equal, so only the place of the other one matters.
  await expect(preview.getByRole('heading')).toHaveText('6 designs');
  for (const place of [3, 4, 5, 6]) await field(page, `Variance of sensor ${place}`).fill(String(place));
  await expect(preview.getByRole('heading')).toHaveText('720 designs');

  await page.getByRole('radio', { name: 'List' }).check();
  await expectValues(names(page), ['sharp first', 'sharp last']);
  await page.getByRole('radio', { name: 'All orders' }).check();
  await button(page, 'Edit as a list').click();
  await button(page, 'Last page').click();
  const lastName = field(page, 'Name of design 720');
  await expect(lastName).toHaveValue('6 > 5 > 4 > 3 > 0.1 > 0.01');

  // A name that only repeats the sensors follows them.
  const first = field(sensorsOf(page, 720), 'Variance of sensor 1');
  await first.fill('7');
  await expect(lastName).toHaveValue('');
  await expect(lastName).toHaveAttribute('placeholder', '7 > 5 > 4 > 3 > 0.1 > 0.01');

  await first.fill('-7');
  await button(page, 'First page').click();
  await expect(runBar(page)).toContainText('Design 720, sensor 1: A variance must be above 0, got -7.');
  await button(page, 'Show').click();
  await expect(first).toBeFocused();
});

test('faults show at their field, and a faulty draft survives a restart', async ({ page, db, restart }) => {
  await field(page, 'Name').fill(HOSTILE);
  await field(page, 'Name of design 2').fill('sharp first');
  await expect(field(page, 'Name of design 2')).toHaveAccessibleDescription(
    /duplicate of the name of design 1/,
  );
  await field(page, 'Name of design 2').fill('=1+1');

  await openTab(page, 'Simulator');
  await field(page, 'Warm-up scans').fill('60');
  await expect(field(page, 'Warm-up scans')).toHaveAccessibleDescription(/\(60\) must be below scans \(50\)/);
  await field(page, 'Scans').fill('sixty');
  await expect(field(page, 'Scans')).toHaveAccessibleDescription('Type a number, such as 100.');

  await openTab(page, 'Question');
  await field(page, 'Confidence').fill('0.95');
  await expect(field(page, 'Confidence')).toHaveAccessibleDescription('Give a percentage, such as 95.');
  await expect(page.getByRole('tab', { name: 'Question 1 to mend' })).toBeVisible();
  await button(page, 'Run').click();
  await expect(field(page, 'Scans')).toBeFocused();

  await expect.poll(() => savedDraft(db)?.file.selection).toEqual({ confidence: '0.95' });
  page = await restart();
  await goTo(page, 'Experiment');
  await expect(field(page, 'Name')).toHaveValue(HOSTILE);
  await expectValues(names(page), ['sharp first', '=1+1']);
  await expect(runBar(page)).toContainText('2 things to mend');
  await button(page, 'Show').click();
  await expect(field(page, 'Scans')).toHaveValue('sixty');
  await openTab(page, 'Question');
  await expect(field(page, 'Confidence')).toHaveValue('0.95');
});

test('a file is opened, mended, run as the command runs it, and calibrated', async ({
  page,
  files,
  chooseFile,
  cli,
  catchSaved,
}) => {
  const open = (path) => chooseFile(path, () => button(page, 'Open…').click());
  await field(page, 'Name').fill('my draft');
  await open(files.write('broken.json', '{\n  "name": "a" "seed": 1 }'));
  await expect(messages(page)).toContainText('broken.json, line 2');
  await button(page, 'Dismiss').click();
  await expect(field(page, 'Name')).toHaveValue('my draft');

  const text = `{ // gauges
    "seed": "7", "simulator": { "kind": "synthetic", "valuesPerRnu": 5 },
    "designs": [{ "name": "wide", "sigma": 2 }, { "name": "narrow", "sigma": 1 },] }`;
  await open(files.write('gauges.json', text));
  await button(page, 'Use “valuesPerRun”').click();
  await field(page, 'Name').fill('Gauges');

  // Neither the earlier draft nor what was typed since is lost.
  await button(messages(page), 'Undo').click();
  await expect(field(page, 'Name')).toHaveValue('my draft');
  await button(messages(page), 'Undo').click();
  await expect(field(page, 'Name')).toHaveValue('Gauges');

  await openTab(page, 'Question');
  await field(page, 'Procedure').selectOption('OCBA');
  await field(page, 'Confidence').fill('99');
  const saved = await catchSaved(() => page.keyboard.press('ControlOrMeta+s'));
  expect(readJson(saved)).toMatchObject({
    simulator: { kind: 'synthetic', valuesPerRun: 5 },
    selection: { procedure: 'ocba', confidence: 0.99 },
  });
  await button(page, 'Run').click();
  await expect(page.getByText('Confident', { exact: true })).toBeVisible();
  const [inWindow, byCommand] = await Promise.all([cli('show', 1), cli('run', saved)]);
  expect(inWindow).toMatchObject({ best: 'narrow', fingerprint: byCommand.fingerprint });

  await goTo(page, 'Experiment');
  await button(page, 'Calibrate…').click();
  await field(page, 'Repeats').fill('0');
  await expect(field(page, 'Repeats')).toHaveAccessibleDescription(/above 0/);
  await field(page, 'Repeats').fill('40');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText('of 40 repeats');
});

test('a program of the user’s own is set up and run', async ({ page, files }) => {
  files.write('model.mjs', MODEL);
  await simulator(page).selectOption('Your program');
  await expect(field(page, 'Program')).toBeVisible();
  await openTab(page, 'Designs');
  for (const [design, level] of ['2', '1'].entries()) {
    const parameters = page.getByRole('group', { name: `Parameters of design ${design + 1}` });
    await button(parameters, 'Add a parameter').click();
    await field(parameters, 'Name of parameter 1').fill('level');
    await field(parameters, 'Value of parameter 1').fill(level);
  }
  await openTab(page, 'Computing');
  await field(page, 'Workers').fill('1');
  await openTab(page, 'Simulator');
  await field(page, 'Program').fill('no-such-program');
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('The program "no-such-program" was not found');
  await button(page, 'Go back').click();

  await openTab(page, 'Simulator');
  await field(page, 'Program').fill(process.execPath);
  await button(page, 'Add an argument').click();
  await field(page, 'Argument 1').fill('model.mjs');
  await field(page, 'Folder').fill(files.folder);
  await button(page, 'Run').click();
  await expect(verdict(page)).toContainText(/"B" has the lowest RMS/);
});

test('a file’s program runs only once it is allowed, and its folder can be changed', async ({
  page,
  files,
  dropFile,
}) => {
  files.write('model.mjs', MODEL);
  await dropFile(files.write('levels.json', programExperiment), heading(page));
  await expect(field(page, 'Values of parameter 1')).toHaveValue('1, 2');
  await openTab(page, 'Simulator');
  await field(page, 'Folder').fill(dirname(files.folder));
  await button(page, 'Run').click();
  await expect(page.getByRole('dialog')).toContainText('model.mjs');
  await expect(button(page, 'Do not run it')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, 'Run').click();
  await button(page, 'Allow and run').click();

  // The refusal left no record, so this is the first.
  await expect(page.getByText('Experiment 1')).toBeVisible();
  await page.getByText('Details', { exact: true }).click();
  await expect(page.getByText(/Cannot find module.*model\.mjs/)).toBeVisible();
  await button(page, 'Change the folder…').click();
  await field(page, 'Folder').fill(files.folder);
  await button(page, 'Try again').click();
  await expect(verdict(page)).toContainText(/level = 1" has the lowest RMS/);
});
