import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, field, readJson, verdict } from './page-support.ts';
import { expectAccessibleInBothThemes, pixelsOf, plotOf } from './results-support.ts';
import { expect, ROOT, test } from './workbench.ts';

const HOSTILE = '<img src=x onerror=alert(1)> =1+1';

const example = (name) => join(ROOT, 'examples', 'clouds', name);
const picture = (page, name) => page.getByRole('img', { name });
const choose = (page, name, label) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const type = (page, name, text) => page.getByRole('textbox', { name, exact: true }).fill(text);

async function edit(page, region) {
  await page.getByRole('navigation').getByRole('link', { name: 'Cloud', exact: true }).click();
  await page.getByRole('radio', { name: region }).check();
}

async function draw(page, sentence) {
  await button(page, 'Draw').click();
  await expect(verdict(page)).toContainText(sentence);
}

async function expectError(page, name, message) {
  const input = page
    .getByRole('textbox', { name, exact: true })
    .or(page.getByRole('combobox', { name, exact: true }));
  await expect(input).toHaveAttribute('aria-invalid', 'true');
  await expect(input).toHaveAccessibleDescription(message);
}

test('every region is drawn from its form', async ({ page, chooseFile }) => {
  await edit(page, 'ℓp ball');
  await type(page, 'Seed', 'journey');
  await type(page, 'Count', '1,000');
  await type(page, 'Dimension', '1');
  await choose(page, 'Radial law', 'Table of quantiles');
  await type(page, 'Quantiles', '0 1 3');
  await draw(page, '1,000 points in 1 dimension passes');
  await expect(picture(page, /histogram of 1,000 points along x1, from -[23]/)).toBeVisible();

  await edit(page, 'Simplex');
  await type(page, 'Dimension', '2');
  await field(page, 'Give the vertices').check();
  await type(page, 'Vertex 2, x1', '4');
  await type(page, 'Vertex 3, x2', '3');
  await field(page, 'Weight the vertices').check();
  await type(page, 'Weights α, Vertex 3', '6');
  // Half of 4 × 3.
  await draw(page, /passes.*Volume6/);

  await edit(page, 'Inequalities');
  await type(page, 'Constraint 2', 'x2 >= 0');
  await draw(page, /passes.*Acceptance7\d/);
  await expect(picture(page, /with the true outline/)).toBeVisible();

  await edit(page, 'Matrix ball');
  await choose(page, 'Numbers', 'Complex');
  await draw(page, '8 dimensions passes');
  await choose(page, 'Up', 'im3');
  await expect(picture(page, /im3 against re1/)).toBeVisible();
  await choose(page, 'Across', 'im3');
  await expect(picture(page, /re1 against im3/)).toBeVisible();

  await edit(page, 'Gaussian');
  await choose(page, 'Start from', 'A table of my own');
  await chooseFile(example('own-points-outlier.csv'), () => button(page, 'Choose a table…').click());
  await expect(field(page, 'Table of points')).toHaveValue('own-points-outlier.csv');
  await draw(page, '60 points in 2 dimensions passes');
  await page.getByRole('tab', { name: 'Moments and correction' }).click();
  // The form's target [[4, 1], [1, 1]] has the larger eigenvalue (5 + √13) / 2.
  await expect(page.getByRole('row', { name: /Eigenvalue 1/ })).toContainText('4.302776');
  await expect(page.getByRole('region', { name: 'Outliers' })).toContainText('Point 42');
  await expect(await plotOf(page, 'Eigenvalues before and after')).toHaveAccessibleName(/After: from 4.303/);
  await expectAccessibleInBothThemes(page);

  await edit(page, 'Ellipsoid or gate');
  await expect(field(page, 'Count')).toHaveValue('1000');
  await choose(page, 'Size given by', 'Threshold γ');
  await choose(page, 'How many, given by', 'Density');
  await type(page, 'Density', '0');
  // π·9·√3
  await draw(page, /The cloud is empty.*Volume48\.97/);
  await expect(picture(page, /0 points.*true outline/)).toBeVisible();
});

test('faults show at their field, also those that only the job finds, and a draw can be stopped', async ({
  page,
}) => {
  await edit(page, 'Ellipsoid or gate');
  await type(page, 'Gate probability', '99');
  await expectError(page, 'Gate probability', /for 99% write 0\.99/);
  await type(page, 'Centre, x2', '');
  await expectError(page, 'Centre, x2', /x2: Type a number/);

  await edit(page, 'ℓp ball');
  await choose(page, 'Method', 'Recursive');
  await expectError(page, 'Method', /needs p = 2/);
  await type(page, 'Dimension', '1001');
  await expectError(page, 'Dimension', /limit of 1,000/);
  await type(page, 'Dimension', '60');
  await choose(page, 'Method', 'Rejection');
  await button(page, 'Draw').click();
  await expectError(page, 'Method', /past the limit of 10 billion.*Direct/);

  await edit(page, 'Inequalities');
  await type(page, 'Constraint 2', 'x2 >= sqr(x1)');
  await expectError(page, 'Constraint 2', /did you mean "sqrt"/);
  await expect(page.locator('mark')).toHaveText('sqr');
  await button(page, 'Draw').click();
  await expect(field(page, 'Constraint 2')).toBeFocused();
  await expectAccessibleInBothThemes(page);

  await type(page, 'Constraint 2', 'x2 >= 2');
  await button(page, 'Draw').click();
  await expect(page.getByRole('alert').filter({ hasText: 'The region is empty' })).toBeFocused();
  await button(page, 'Remove constraint 1').click();
  await button(page, 'Draw').click();
  await expect(page.getByRole('alert').filter({ hasText: /unbounded.*Clip to bounds/ })).toBeVisible();

  await edit(page, 'Simplex');
  await type(page, 'Count', '500,000,000');
  await button(page, 'Draw').click();
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped. No points were saved.')).toBeVisible();

  await edit(page, 'Ellipsoid or gate');
  await expect(field(page, 'Gate probability')).toHaveValue('99');
});

test('a file keeps all that it holds through the form, a restart and a save', async ({
  page,
  files,
  chooseFile,
  catchSaved,
  restart,
}) => {
  const region = {
    kind: 'ellipsoid',
    shape: [
      [2, 0.1 + 0.2],
      [0.3, 1],
    ],
    threshold: 9,
    centre: [7, 8],
  };
  const file = { name: HOSTILE, description: 'Two\nlines', seed: 7, density: 2.5, region };
  await edit(page, 'Simplex');
  await chooseFile(files.write('gate.json', file), () => button(page, 'Open…').click());
  await expect(field(page, 'Name')).toHaveValue(HOSTILE);
  const save = async () => readJson(await catchSaved(() => button(page, 'Save…').click()));
  expect(await save()).toEqual(file);

  await button(page, 'Use it as “center”').click();
  // On its way to 12 the dimension is 1.
  await field(page, 'Dimension').clear();
  await field(page, 'Dimension').pressSequentially('12');
  await expect(field(page, 'Centre, x2')).toHaveValue('8');
  await button(page, 'Undo the last change').click();
  await type(page, 'Threshold γ', '4');
  const { centre: center, ...rest } = region;
  const edited = { ...file, region: { ...rest, center, threshold: 4 } };
  expect(await save()).toEqual(edited);

  page = await restart();
  await edit(page, 'Ellipsoid or gate');
  expect(await save()).toEqual(edited);

  await button(page, 'Draw to a file').click();
  const table = readFileSync(
    await catchSaved(() => page.getByRole('menuitem', { name: 'CSV table' }).click()),
    'utf8',
  );
  const [header, ...rows] = table.trim().split(/\r?\n/);
  expect(header).toBe('x1,x2');
  await expect(verdict(page)).toContainText(`${rows.length} points in 2 dimensions`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(HOSTILE);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('by keyboard, a gate is drawn, turned, and set beside Ho–Farooq', async ({ page }) => {
  await edit(page, 'Simplex');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Tab');
  await page.keyboard.type('3');
  await type(page, 'Count', '20000');
  await type(page, 'Seed', '1');
  await type(page, 'Name', HOSTILE);
  await button(page, 'Draw').press('Enter');
  await expect(verdict(page)).toContainText('20,000 points in 3 dimensions passes all 4 checks');
  await expect(page.getByText('Thinned: 5,000 of 20,000 points')).toBeVisible();

  await expect(page.getByRole('list', { name: 'Checks' }).getByRole('listitem')).toHaveText([
    /Containment.*Passed/,
    /Nested regions.*Passed/,
    /Direction.*Passed/,
    /Moments.*Passed/,
  ]);
  await expect(await plotOf(page, 'Nested regions')).toHaveAccessibleName(
    /at most [01](\.\d+)?% from theory/,
  );

  const space = await plotOf(page, 'x1, x2 and x3');
  const pixels = () => pixelsOf(space);
  const before = await pixels();
  await page.getByRole('slider', { name: 'Turn' }).press('ArrowRight');
  await picture(page, /turned 35° and tilted 30°/).hover();
  await expect.poll(pixels).not.toBe(before);
  const { x, y, width, height } = await picture(page, /three dimensions/).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 40, y + height / 2 + 20);
  await page.mouse.up();
  await expect(picture(page, /turned 55° and tilted 40°/)).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await page.getByRole('radio', { name: '3-D' }).press('ArrowLeft');
  await expect(picture(page, /10,000 points, x2 against x1, with the true outline/)).toBeVisible();
  await expect(page.getByRole('main')).toContainText('Both axes have the same scale.');

  await page.getByRole('tab', { name: 'Side by side' }).press('Enter');
  await button(page, 'Compare with Ho–Farooq').press('Enter');
  await expect(page.getByRole('row', { name: /Nested regions check/ })).toContainText(/Passed.*Failed/);
  await page.reload();
  await expect(page.getByRole('group', { name: 'Ho–Farooq' }).locator('canvas')).toBeVisible();
  await expect(page.getByRole('link', { name: /^<img src=x.*Ho–Farooq/ })).toBeVisible();
  await expectAccessibleInBothThemes(page);
});

test('with the service gone, the form can still be saved', async ({ page, stopService, catchSaved }) => {
  await edit(page, 'Simplex');
  await stopService();
  await expect(page.getByText('The connection to sigmabench is lost')).toBeVisible();
  await type(page, 'Count', '123');
  const saved = readJson(await catchSaved(() => button(page, 'Save…').click()));
  expect(saved).toMatchObject({ count: 123, region: { kind: 'simplex' } });
});

test('a mixture is drawn and goes on to an experiment, and a failed check shows as the status', async ({
  page,
  cli,
}) => {
  await edit(page, 'Box');
  await type(page, 'Dimension', '3');
  await type(page, 'x3, High', '5');
  await draw(page, /3 dimensions passes.*Volume5/);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Box in 3 dimensions');

  await edit(page, 'Inequalities');
  await type(page, 'Seed', 'journey');
  await type(page, 'Dimension', '3');
  await type(page, 'Constraint 1', 'x1 + x2 + x3 = 1');
  await type(page, 'Constraint 2', 'min(x1, x2, x3) >= 0');
  await choose(page, 'Method', 'Rejection');
  await expectError(page, 'Method', /never meets an equality/);
  await choose(page, 'Method', 'Automatic');
  // A triangle with sides of √2 has the area √3/2.
  await draw(page, /passes.*Envelope.*Volume0\.866/);
  await button(page, 'Use in an experiment').click();
  await page.getByRole('menuitem', { name: /As uncertain inputs/ }).click();
  await expect(field(page, 'Constraint 1')).toHaveValue('x1 + x2 + x3 = 1');
  await page.goBack();
  await button(page, 'Use in an experiment').click();
  await page.getByRole('menuitem', { name: /As designs/ }).click();
  await expect(page.getByRole('radio', { name: 'Sample' })).toBeChecked();
  await expect(field(page, 'Constraint 1').first()).toHaveValue('x1 + x2 + x3 = 1');
  await expect(field(page, 'Parameters').first()).toHaveAccessibleDescription(/for each coordinate/);

  expect(await cli('sample', example('gate-ho-farooq.json'))).toMatchObject({
    status: 'finished',
    checksFailed: true,
  });
  await page.getByRole('navigation').getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('row', { name: /Ho–Farooq/ })).toContainText('Checks failed');
  await page
    .getByRole('row', { name: /Ho–Farooq/ })
    .getByRole('link')
    .click();
  await expect(verdict(page)).toContainText('fails');
  await expect(page.getByText('Checks failed', { exact: true })).toBeVisible();
});
