import { join } from 'node:path';
import { button, field, goTo, heading, openTab, programExperiment, runBar, verdict } from './page-support.ts';
import { expectAccessibleInBothThemes as expectAccessible, plotOf } from './results-support.ts';
import { expect, ROOT, test } from './workbench.ts';

test('axe finds nothing serious in the editor and its dialogs', async ({ page, files, dropFile }) => {
  await goTo(page, 'Experiment');
  await button(page, 'Details of sensor 1').first().click();
  await page.getByRole('radio', { name: 'Full covariance' }).check();
  await field(page, 'Covariance of x and y').fill('1');
  await expect(button(page, 'Repair')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Done').click();
  await expect(runBar(page)).toContainText('to mend');
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'All orders' }).check();
  await expectAccessible(page);
  for (const name of ['Simulator', 'Question', 'Computing']) {
    await openTab(page, name);
    await expect(page.getByRole('tabpanel', { name }).getByRole('textbox').first()).toBeVisible();
    await expectAccessible(page);
  }

  await dropFile(files.write('levels.json', programExperiment), heading(page));
  await openTab(page, 'Simulator');
  await expect(field(page, 'Program')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Run').click();
  await expect(button(page, 'Allow and run')).toBeVisible();
  await expectAccessible(page);
});

test('axe finds nothing serious at the start, in a table, a track file and the history', async ({
  page,
  dropFile,
}) => {
  await expect(button(page, 'Run Which gauge is steadiest?')).toBeVisible();
  await expectAccessible(page);

  await dropFile(join(ROOT, 'examples/track/two-targets.json'), heading(page));
  await plotOf(page, 'Measurements and tracks');
  await expectAccessible(page);

  await goTo(page, 'Rank a table');
  await expectAccessible(page);
  await dropFile(join(ROOT, 'examples/data/runs.csv'), heading(page));
  await expect(page.getByText('These are the first rows')).toBeVisible();
  await page.getByText('If the table looks wrong').click();
  await expectAccessible(page);
  await field(page, 'Metric').selectOption('RMS about zero');
  await field(page, 'Goal').selectOption('Lowest is best');
  await button(page, 'Rank').click();
  await expect(verdict(page)).toBeVisible();

  await goTo(page, 'History');
  await field(page, 'Select runs.csv').check();
  await button(page, 'Actions for runs.csv').click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page);
});
