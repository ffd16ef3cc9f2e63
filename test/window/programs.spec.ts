import { mkdirSync } from 'node:fs';
import { button, field, goTo, runBar, verdict } from './page-support.ts';
import { expect, test } from './workbench.ts';

// The profit is highest at an order of 120.
const OWN_MODEL = `
import { createInterface } from 'node:readline';
for await (const line of createInterface({ input: process.stdin })) {
  const { parameters: { order }, seed } = JSON.parse(line);
  console.log(JSON.stringify({ gain: 100 - Math.abs(order - 120) + Math.sin(seed * order), late: false }));
}`;

const dialog = (page) => page.getByRole('dialog');

async function startFromTemplate(page, folder) {
  await goTo(page, 'Experiment');
  await page.getByRole('combobox', { name: 'Simulator' }).selectOption('command');
  await button(page, 'Start from a template').click();
  await dialog(page).getByRole('radio', { name: 'Node' }).check();
  await field(dialog(page), 'Folder').fill(folder);
  await expect(dialog(page)).toContainText('This folder is empty.');
  await button(dialog(page), 'Write the files').click();
  await expect(field(page, 'Argument 1')).toHaveValue('model.mjs');
}

test('an empty folder leads to a verdict, with no JSON typed', async ({ page, files }) => {
  mkdirSync(files.path('empty'));
  await startFromTemplate(page, files.path('empty'));
  await button(page, 'Try one run').click();
  await expect(page.getByText('The program works')).toBeVisible();
  await expect(page.getByText('the same seed gave the same result')).toBeVisible();
  await button(runBar(page), 'Run').click();
  await expect(verdict(page)).toContainText('order = 90');
});

test('a program is found by browsing, and its output, metric and goal must be chosen', async ({
  page,
  files,
}) => {
  mkdirSync(files.path('empty'));
  files.write('own.mjs', OWN_MODEL);
  await startFromTemplate(page, files.path('empty'));
  await button(page, 'Browse for the program').click();
  await button(dialog(page), 'Go up one folder').click();
  await expect(button(dialog(page), 'own.mjs')).toBeVisible();
  await button(dialog(page), 'own.mjs').click();
  await expect(field(page, 'Folder')).toHaveValue(files.folder);

  await button(page, 'Try one run').click();
  await expect(page.getByRole('alert').filter({ hasText: 'No usable answer' })).toContainText(
    'lacks "profit"',
  );
  await button(page, 'Use the outputs that it gave').click();
  await expect(page.getByText('The program answers with named outputs')).toBeVisible();
  await expect(field(page, 'Output').locator('option')).toHaveText(['Choose…', 'gain', 'late']);
  await field(page, 'Output').selectOption('gain');
  await expect(page.getByText('The program works')).toBeVisible();
  for (const label of ['Metric', 'Goal']) await expect(field(page, label)).toHaveValue('');
  await expect(runBar(page)).toContainText('choose what to measure', { ignoreCase: true });
  await field(page, 'Metric').selectOption('mean');
  await field(page, 'Goal').selectOption('max');
  await button(page, 'Units and printed forms').click();
  await field(page, 'Unit of gain').fill('EUR');
  await button(runBar(page), 'Run').click();
  await expect(verdict(page)).toContainText('order = 120');
});
