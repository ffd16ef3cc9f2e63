import { join } from 'node:path';
import { button, field, goTo, heading, messages, readJson, runBar } from './page-support.ts';
import { visit } from './results-support.ts';
import { expect, ROOT, test } from './workbench.ts';

test('no address and no file leaves the screen blank', async ({ page, files, dropFile }) => {
  await visit(page, '/nowhere');
  await expect(heading(page)).toHaveText('Page not found');
  await visit(page, '/record/99');
  await expect(page.getByRole('alert')).toContainText('Nothing is saved under the id 99');

  await dropFile(files.write('list.json', [1, 2]), heading(page));
  await expect(messages(page)).toContainText('list.json is not an experiment, cloud or track file');
  await dropFile(files.write('deep.json', '['.repeat(500) + ']'.repeat(500)), heading(page));
  await expect(messages(page)).toContainText(/deep\.json.*limit of 100 levels/);

  await dropFile(join(ROOT, 'test/fixtures/tables/hyperfine.json'), heading(page));
  await expect(heading(page)).toHaveText('Rank a table');

  const misshapen = [
    { simulator: 5, designs: 'many', selection: [] },
    {
      simulator: { kind: 'tracker', initialCovariance: [1] },
      designs: [null, { name: {}, sensors: [{}, [[]], 'x'] }],
    },
    {
      simulator: { kind: 'tracker' },
      designs: { allOrders: 3, grid: { sensors: [1], constructor: 2 }, base: [] },
    },
    {
      simulator: { kind: 'synthetic', noise: 'loud' },
      designs: [[], 7],
      selection: {
        procedure: {},
        metric: 1,
        tolerance: [],
        rareEvents: null,
        constraints: [null, 'x', { output: {} }],
      },
    },
    { simulator: { kind: 'command', command: 7 }, designs: [{ parameters: [] }, {}] },
  ];
  for (const [index, content] of misshapen.entries()) {
    await dropFile(files.write('odd.json', { name: `odd ${index}`, ...content }), heading(page));
    await expect(field(page, 'Name')).toHaveValue(`odd ${index}`);
    for (const name of ['Simulator', 'Question', 'Designs']) {
      await page.getByRole('tab', { name }).press('Enter');
      await expect(page.getByRole('tabpanel', { name })).not.toBeEmpty();
    }
    await expect(runBar(page)).toContainText('to mend');
  }
});

test('with the service gone, the page says so, and the draft can still be saved', async ({
  page,
  stopService,
  catchSaved,
}) => {
  await goTo(page, 'Experiment');
  await expect(runBar(page)).toContainText('Find the design with the lowest');
  await stopService();
  await expect(page.getByRole('alert')).toContainText('The connection to sigmabench is lost');

  await field(page, 'Name').fill('Typed too late');
  await button(page, 'Run').click();
  await expect(messages(page)).toContainText('sigmabench cannot be reached');
  await page.getByRole('link', { name: 'Planner' }).click();
  await expect(messages(page)).toContainText('That page could not be loaded');
  await goTo(page, 'Start');
  await expect(page.getByText('The examples cannot be read')).toBeVisible();

  await goTo(page, 'Experiment');
  await field(page, 'Name of design 2').fill('sharp first');
  await expect(runBar(page)).toContainText('duplicate');
  expect(readJson(await catchSaved(() => button(page, 'Save…').click())).name).toBe('Typed too late');
});

test('a running job is in reach from every page, and the theme is remembered', async ({
  page,
  files,
  dropFile,
  restart,
}) => {
  await page.getByRole('radio', { name: 'Dark' }).check();
  const endless = {
    name: 'Endless',
    simulator: { kind: 'tracker' },
    designs: { allOrders: [0.1, 0.01] },
    selection: { confidence: null, maxRuns: 10_000_000 },
  };
  await dropFile(files.write('endless.json', endless), heading(page));
  await button(page, 'Run').click();
  await expect(heading(page)).toHaveText('Endless');
  await goTo(page, 'History');
  await expect(page.getByRole('row', { name: 'Endless' })).toContainText('Running');
  const running = page.getByRole('navigation', { name: 'Running now' });
  await running.getByRole('link', { name: 'Endless' }).click();
  await expect(button(page, 'Delete')).toBeDisabled();
  await button(page, 'Pause').click();
  await expect(running).toBeHidden();

  page = await restart();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await goTo(page, 'History');
  await expect(page.getByRole('row', { name: 'Endless' })).toContainText('Paused');
});
