import { button, field, goTo, openTab, readJson, runBar, verdict } from './page-support.ts';
import { expect, test } from './workbench.ts';

const BOWL = `
import { createInterface } from 'node:readline';
for await (const line of createInterface({ input: process.stdin })) {
  const { x, y, u = 0, v = 0 } = JSON.parse(line).parameters;
  console.log(String((x - 0.3) ** 2 + (y - 0.6) ** 2 + u * v));
}`;

const preview = (page) => page.getByRole('region', { name: 'The designs that this gives' });

test.beforeEach(async ({ page, files, chooseFile }) => {
  files.write('bowl.mjs', BOWL);
  const file = files.write('bowl.json', {
    name: 'Bowl',
    seed: 1,
    simulator: { kind: 'command', command: [process.execPath, files.path('bowl.mjs')] },
    designs: { grid: { x: [0, 1] }, base: { y: 0 } },
    selection: { metric: 'mean', goal: 'min', tolerance: 0.01 },
  });
  await goTo(page, 'Experiment');
  await chooseFile(file, () => button(page, 'Open…').click());
  await expect(preview(page).getByRole('heading')).toHaveText('2 designs');
});

async function run(page) {
  await button(page, 'Run').click();
  const allow = page.getByRole('dialog').getByRole('button', { name: /^(Allow|Run)/ });
  await expect(allow.or(verdict(page))).toBeVisible();
  if (await allow.isVisible()) await allow.click();
  await expect(button(page, 'Duplicate')).toBeVisible();
}

test('a grid takes a range and a condition, and its copy keeps them', async ({ page }) => {
  await field(page, 'Values of parameter 1').fill('0:0.1:0.5');
  await button(page, 'Vary a parameter').click();
  await field(page, 'Name of parameter 2').fill('y');
  await field(page, 'Values of parameter 2').fill('0.2 0.4 0.6');
  await expect(preview(page).getByRole('heading')).toHaveText('18 designs');
  await button(page, 'Leave out combinations').click();
  await field(page, 'Keep a design only where').fill('x + z <= 0.6');
  await expect(runBar(page)).toContainText('is not a parameter');
  await field(page, 'Keep a design only where').fill('x + y <= 0.6');
  await expect(preview(page).getByRole('heading')).toHaveText('9 designs');

  await run(page);
  await button(page, 'Duplicate').click();
  await expect(field(page, 'Values of parameter 1')).toHaveValue('0:0.1:0.5');
  await expect(field(page, 'Keep a design only where')).toHaveValue('x + y <= 0.6');
});

test('a sample with uncertain inputs is edited, run, looked into and searched nearer', async ({
  page,
  catchSaved,
}) => {
  await page.getByRole('radio', { name: 'Sample' }).check();
  await field(page, 'Candidates').fill('12');
  await button(page, 'Add uncertain inputs').click();
  await expect(field(page, 'Parameters').last()).toBeFocused();
  await expect(preview(page).getByRole('heading')).toHaveText('12 designs');
  const saved = readJson(await catchSaved(() => button(page, 'Save…').click()));
  expect(saved.designs.sample).toMatchObject({ count: 12, parameters: ['x', 'y'], region: { kind: 'box' } });
  expect(saved.uncertain).toMatchObject([{ parameters: ['u', 'v'], region: { kind: 'box' } }]);

  await run(page);
  await expect(verdict(page)).toContainText('12 candidates');
  await openTab(page, 'Uncertain inputs');
  await expect(page.getByRole('group', { name: 'Drawn inputs and their outcomes' })).toBeVisible();
  const worst = page.getByRole('region', { name: 'Worst runs' }).getByRole('row');
  await expect(worst).toHaveCount(11);
  // The score rises with u·v, whose top tenth begins near 0.59.
  const [, , u, v] = (await worst.nth(1).getByRole('cell').allTextContents()).map(Number);
  expect(u * v).toBeGreaterThan(0.6);

  await button(page, 'Search nearer the pick…').click();
  await field(page, 'New candidates').fill('8');
  await button(page, 'Search').click();
  await expect(verdict(page)).toContainText('20 candidates');
});
