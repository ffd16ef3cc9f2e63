import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, field, goTo, heading, openTab, readJson, runBar, verdict } from './page-support.ts';
import { expectAccessibleInBothThemes } from './results-support.ts';
import { expect, test } from './workbench.ts';

/** A higher level costs more and serves better. Every run that it makes is noted. */
const STORE = `
import { appendFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
for await (const line of createInterface({ input: process.stdin })) {
  const { parameters: { level }, run } = JSON.parse(line);
  appendFileSync('runs.txt', level + ' ' + run + '\\n');
  const noise = Math.sin(run * (level + 0.5)) / 100;
  console.log(JSON.stringify({ cost: 10 * level + noise, service: level / 10 + noise / 10 }));
}`;

test('the question is put in the form, reads back as a sentence, and is saved', async ({
  page,
  catchSaved,
}) => {
  await goTo(page, 'Experiment');
  await openTab(page, 'Question');
  await expect(field(page, 'Designs to keep')).toBeHidden();
  await field(page, 'Metric').selectOption('Percentile');
  await field(page, 'Tolerance').fill('2');
  await field(page, 'Confidence').fill('99.5%');
  await button(page, 'Ask for more').click();
  await field(page, 'Rarest good run to wait for').fill('0');
  await field(page, 'Time limit in minutes').fill('1.5');
  await field(page, 'Drop a design that keeps failing').check();
  await button(page, 'Add a constraint').click();
  const constraint = page.getByRole('group', { name: 'Constraint 1' });
  await expect(field(constraint, 'Output')).toBeFocused();
  await field(constraint, 'Output').selectOption('trackLoss');
  await field(constraint, 'Metric').selectOption('Share of runs');
  await field(constraint, 'Threshold').fill('0');
  await field(constraint, 'Must be').selectOption('At most');
  await expect(runBar(page)).toContainText('Constraint 1, bound: Give the bound.');
  await field(constraint, 'Bound').fill('0.05');
  await expect(runBar(page)).toContainText(
    'Find the design with the lowest 95th percentile, among those whose share of runs with track loss above 0 is at most 5%, to within 2%, 99.5% sure.',
  );
  await expectAccessibleInBothThemes(page);
  expect(readJson(await catchSaved(() => button(page, 'Save…').click())).selection).toEqual({
    metric: 'quantile',
    level: 0.95,
    tolerance: '2%',
    confidence: 0.995,
    rareEvents: { good: 0 },
    maxSeconds: 90,
    dropFailing: true,
    constraints: [{ output: 'trackLoss', metric: 'share', above: 0, atMost: 0.05 }],
  });
});

test('an experiment is asked again, for another output and with other designs, and no run is made twice', async ({
  page,
  files,
  dropFile,
}) => {
  files.write('store.mjs', STORE);
  const simulator = {
    kind: 'command',
    command: [process.execPath, 'store.mjs'],
    outputs: ['cost', 'service'],
  };
  await dropFile(
    files.write('store.json', { simulator, designs: { grid: { level: [1, 2, 3] } } }),
    heading(page),
  );
  await openTab(page, 'Simulator');
  await field(page, 'Folder').fill(files.folder);
  await button(page, 'Run').click();
  await expect(field(page, 'Output')).toBeFocused();
  await field(page, 'Output').selectOption('cost');
  await field(page, 'Metric').selectOption('Mean');
  await field(page, 'Goal').selectOption('Lowest is best');
  await button(page, 'Run').click();
  await button(page, 'Allow and run').click();
  await expect(verdict(page)).toContainText('"level = 1" has the lowest mean cost');

  const dialog = page.getByRole('dialog', { name: 'Ask again' });
  await button(page, 'Ask again…').click();
  await field(dialog, 'Output').selectOption('service');
  await field(dialog, 'Metric').selectOption('Mean');
  // "Choose…" has left the list, and the choice must not slide to its neighbour.
  await expect(field(dialog, 'Metric').locator('option')).toHaveCount(5);
  await expect(field(dialog, 'Metric')).toHaveValue('mean');
  await button(dialog, 'Ask').click();
  await expect(field(dialog, 'Goal')).toBeFocused();
  await field(dialog, 'Goal').selectOption('Highest is best');
  await expect(dialog.getByRole('status')).toHaveText(
    'Find the design with the highest mean service, 90% sure.',
  );
  await button(dialog, 'Ask').click();
  await expect(verdict(page)).toContainText('"level = 3" has the highest mean service');

  await button(page, 'Ask again…').click();
  await button(dialog, 'Add or drop designs').click();
  await field(dialog, 'level = 2').uncheck();
  await button(dialog, 'Add a design').click();
  await expect(dialog.getByRole('status')).toContainText('still a copy of “level = 3”');
  await field(dialog, 'Value of parameter 1').fill('4');
  await expectAccessibleInBothThemes(page);
  await button(dialog, 'Ask').click();
  await expect(verdict(page)).toContainText('"level = 4" has the highest mean service');
  await expect(page.getByRole('region', { name: 'Ranking' })).not.toContainText('level = 2');

  const runs = readFileSync(join(files.folder, 'runs.txt'), 'utf8').trim().split('\n');
  expect(new Set(runs).size).toBe(runs.length);
});
