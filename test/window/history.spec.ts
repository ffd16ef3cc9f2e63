import { mkdirSync, renameSync } from 'node:fs';
import { button, field, goTo, heading, messages, MODEL, programExperiment } from './page-support.ts';
import { HOSTILE, synthetic } from './results-support.ts';
import { expect, test } from './workbench.ts';

const entries = (page) => page.getByRole('table', { name: 'Saved results' }).getByRole('link');

async function act(page, name, action) {
  await button(page, `Actions for ${name}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('entries are searched, sorted, renamed, copied and deleted, and outlive a restart', async ({
  page,
  cli,
  files,
  restart,
}) => {
  await cli('run', files.write('a.json', synthetic(['run 10', 'b'])));
  await cli('run', files.write('b.json', synthetic(['run 9', 'b'])));
  await cli('rank', files.write('Trailović.csv', 'design,runs,rms\na,50,1\nb,50,2\n'));
  await goTo(page, 'History');
  await expect(entries(page)).toHaveText(['Trailović.csv', 'run 9', 'run 10']);
  await button(page, 'Name').click();
  await expect(entries(page)).toHaveText(['run 9', 'run 10', 'Trailović.csv']);
  await button(page, 'Name').click();
  await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'descending');
  await expect(entries(page)).toHaveText(['Trailović.csv', 'run 10', 'run 9']);

  await act(page, 'run 9', 'Rename or add notes');
  await field(page, 'Name').fill(HOSTILE);
  await field(page, 'Notes').fill('<b>for Monday</b>');
  await button(page, 'Save').click();
  // The dialog holds the focus until the save is done, and would swallow what is typed into the search.
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(entries(page)).toHaveText(['Trailović.csv', 'run 10', HOSTILE]);
  for (const [words, found] of [
    ['trailovic', ['Trailović.csv']],
    ['MONDAY img', [HOSTILE]],
    ['nothing like it', []],
  ]) {
    await field(page, 'Search').fill(words);
    await expect(entries(page)).toHaveText(found);
  }
  await button(page, 'Show everything').click();
  await field(page, 'Kind').selectOption('Rankings');
  await expect(entries(page)).toHaveText(['Trailović.csv']);
  await field(page, 'Kind').selectOption('All kinds');

  await field(page, 'Select all on this page').check();
  await button(page, 'Delete').click();
  await expect(page.getByText('Nothing is saved yet')).toBeVisible();
  await button(messages(page), 'Undo').click();
  await expect(entries(page)).toHaveCount(3);
  await act(page, 'Trailović.csv', 'Delete');
  await expect(entries(page)).toHaveCount(2);

  page = await restart();
  await goTo(page, 'History');
  await expect(entries(page)).toHaveText([HOSTILE, 'run 10']);
  await field(page, 'Select all on this page').check();
  await button(page, 'Compare').click();
  await expect(page).toHaveURL(/compare\?ids=1,2$/);
  await goTo(page, 'History');
  await entries(page).first().click();
  await expect(heading(page)).toHaveText(HOSTILE);
  await expect(page.getByText('<b>for Monday</b>')).toBeVisible();
  await expect(page).toHaveTitle(`${HOSTILE} – sigmabench`);

  // Notes that a stray Escape would have cost can still be kept.
  await button(page, 'Rename or add notes').click();
  await field(page, 'Notes').fill('for Tuesday');
  await page.keyboard.press('Escape');
  await button(messages(page), 'Keep them').click();
  await expect(page.getByText('for Tuesday')).toBeVisible();

  await button(page, 'Duplicate').click();
  await expect(field(page, 'Name')).toHaveValue(HOSTILE);
  await expect(field(page, 'Sigma of design 2')).toHaveValue('1.2');
  await expect(page.locator('main img')).toHaveCount(0);
});

test('a bundle is imported and verified, and its program runs only once it is allowed', async ({
  page,
  cli,
  files,
  catchSaved,
  chooseFile,
}) => {
  mkdirSync(files.path('study'));
  files.write('study/model.mjs', MODEL);
  const experiment = files.write('study/levels.json', programExperiment);
  await cli('run', experiment, '--workers', 1);
  await goTo(page, 'History');
  const importFile = (path) => chooseFile(path, () => button(page, 'Import…').click());
  await importFile(experiment);
  await expect(messages(page)).toContainText('levels.json is not a bundle');
  await button(page, 'Dismiss').click();

  const bundle = await catchSaved(() => act(page, 'Levels', 'Export JSON bundle'));
  await importFile(bundle);
  await expect(page.getByText('Imported program')).toBeVisible();
  await button(page, 'Verify').click();
  await expect(page.getByRole('dialog')).toContainText('model.mjs');
  await button(page, 'Do not run it').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(page.getByText('Imported program')).toBeVisible();

  // As on another computer, the program is no longer where it was.
  const moved = files.path('moved');
  renameSync(files.path('study'), moved);
  await button(page, 'Verify').click();
  await button(page, 'Allow and run').click();
  await expect(page.getByRole('alert')).toContainText(
    'does not exist; name the folder that holds the program.',
  );
  await button(page, 'Change the folder…').click();
  await field(page, 'Folder').fill(moved);
  await button(page, 'Try again').click();
  await expect(page.getByText('Verified', { exact: true })).toBeVisible();
  await expect(page.getByText('Imported program')).toBeHidden();

  files.write('moved/model.mjs', MODEL.replace('/ 100', '/ 99'));
  await goTo(page, 'History');
  await page.getByRole('row', { name: 'Experiment 2' }).getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Verify' }).click();
  await expect(page.getByRole('alert')).toContainText('It does not match');
});
