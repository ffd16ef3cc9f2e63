import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, field, heading, MODEL, openTab, programExperiment, verdict } from './page-support.ts';
import { expectAccessibleInBothThemes, plotOf, visit } from './results-support.ts';
import { expect, ROOT, test } from './workbench.ts';

test('inventory is asked three questions, and each answer opens, exports and compares', async ({
  page,
  cli,
  files,
  dropFile,
  catchSaved,
}) => {
  cpSync(join(ROOT, 'examples/models'), files.folder, { recursive: true });
  // The program notes each request that it takes up.
  const protocol = readFileSync(files.path('protocol.mjs'), 'utf8').replace(
    'JSON.parse(line);',
    "$& process.getBuiltinModule('fs').appendFileSync('requests.txt', line + '\\n');",
  );
  files.write('protocol.mjs', protocol);
  await dropFile(
    files.write('store.json', {
      seed: '1',
      simulator: {
        kind: 'command',
        command: [process.execPath, 'models.mjs', 'inventory'],
        outputs: { cost: { unit: 'EUR' }, service: {} },
      },
      designs: { grid: { reorderAt: [200, 300, 400, 500], batch: [150, 300, 450] } },
      selection: { output: 'cost', metric: 'mean', goal: 'min', tolerance: 3 },
    }),
    heading(page),
  );
  await openTab(page, 'Simulator');
  await field(page, 'Folder').fill(files.folder);
  await button(page, 'Run').click();
  await button(page, 'Allow and run').click();
  await expect(verdict(page)).toContainText('"reorderAt = 300, batch = 300" has the lowest mean cost');
  const table = page.getByRole('region', { name: 'Ranking' });
  await expect(table.getByRole('columnheader')).toContainText([
    'Mean cost (EUR)',
    'Mean service',
    'reorderAt',
    'batch',
  ]);
  await plotOf(page, 'Differences from the leader');
  const map = page.getByRole('group', { name: 'over reorderAt and batch' });
  await field(map, 'Show').selectOption('Mean service');
  await field(map, 'And against').selectOption('No other');
  await plotOf(page, 'Mean service against reorderAt');
  await field(page, 'Better mean service').selectOption('Higher');
  await expect(await plotOf(page, 'against mean service')).toHaveAccessibleName(
    /^Unbeaten: "reorderAt = 300, batch = 300"/,
  );

  const dialog = page.getByRole('dialog', { name: 'Ask again' });
  await button(page, 'Ask again…').click();
  await field(dialog, 'Output').selectOption('service');
  await field(dialog, 'Metric').selectOption('Mean');
  await field(dialog, 'Goal').selectOption('Highest is best');
  await button(dialog, 'Ask').click();
  await expect(verdict(page)).toContainText('"reorderAt = 500, batch = 450" has the highest mean service');
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText(
    'the highest reorderAt tried (500)',
  );

  await button(page, 'Ask again…').click();
  await button(dialog, 'Add or drop designs').click();
  await button(dialog, 'Add a design').click();
  await field(dialog, 'Value of parameter 1').fill('700');
  await button(dialog, 'Ask').click();
  await expect(verdict(page)).toContainText('"reorderAt = 700, batch = 450" has the highest mean service');

  const requests = readFileSync(files.path('requests.txt'), 'utf8').trim().split('\n');
  expect(new Set(requests).size).toBe(requests.length);
  const first = await cli('show', 1, '--analysis', 1);
  expect(requests.length).toBeGreaterThan(first.totalRuns);

  const open = (number) => page.getByRole('link', { name: `Analysis ${number}` }).click();
  await open(2);
  await expect(verdict(page)).toContainText('"reorderAt = 500, batch = 450" has');
  await expect(table).not.toContainText('reorderAt = 700');
  await open(3);
  await expect(table).toContainText('reorderAt = 700');
  await open(1);
  await page.reload();
  await expect(verdict(page)).toContainText(first.verdict);
  await expectAccessibleInBothThemes(page);

  await button(page, 'Export').click();
  const report = await catchSaved(() => page.getByRole('menuitem', { name: 'HTML report' }).click());
  expect(readFileSync(report, 'utf8')).toContain(first.fingerprint);
  await button(page, 'Verify').click();
  await expect(page.getByText('Verified', { exact: true })).toBeVisible();

  await button(page, 'Compare the analyses').click();
  await expect(
    page.getByRole('region', { name: 'Settings that differ' }).locator('td:first-child'),
  ).toHaveText(['Looking for', 'Tolerance', 'Designs']);
  await expect(
    page.getByRole('region', { name: 'Design by design' }).getByRole('row', { name: 'reorderAt = 700' }),
  ).toContainText(/not in it.*not in it.*Pick/);
  await plotOf(page, 'Mean cost (EUR), side by side');
  await expectAccessibleInBothThemes(page);
});

test('a pause for a failing design offers both ways on, and the dropped design is marked', async ({
  page,
  cli,
  files,
}) => {
  files.write(
    'model.mjs',
    `import { createInterface } from 'node:readline';
    for await (const line of createInterface({ input: process.stdin })) {
      const { parameters: { level }, run } = JSON.parse(line);
      console.log(level === 1 ? 'NaN' : String(level + Math.sin(run * level) / 100));
    }`,
  );
  const file = files.write('a.json', {
    simulator: { kind: 'command', command: [process.execPath, 'model.mjs'] },
    designs: { grid: { level: [1, 2, 3] } },
    selection: { metric: 'mean' },
  });
  await expect(cli('run', file)).rejects.toThrow('"level = 1" failed');
  await visit(page, '/record/1');
  await expect(button(page, 'Resume')).toBeVisible();
  await button(page, 'Drop failing designs').click();
  await expect(verdict(page)).toContainText('"level = 2" has the lowest mean');
  await expect(page.getByRole('region', { name: 'Ranking' }).getByRole('row').last()).toContainText(
    /level = 1.*Dropped/,
  );
});

test('a long wait for rare events is shown as it goes on, and can be skipped', async ({
  page,
  cli,
  files,
}) => {
  files.write('model.mjs', MODEL);
  const selection = { metric: 'mean', rareEvents: 1e-6, maxRuns: 100 };
  await cli('run', files.write('a.json', { ...programExperiment, selection }));
  await visit(page, '/record/1');
  await button(page, 'Ask again…').click();
  await field(page, 'Budget of runs').fill('10,000,000');
  await button(page, 'Ask').click();
  await expect(page.getByRole('link', { name: 'Analysis 2' })).toContainText('Running');
  await expect(page.getByRole('group', { name: 'Confidence against runs' })).toContainText(
    /Only the wait for rare events is still open, and it takes [\d,]+ more runs/,
  );
  await button(page, 'Skip the wait').click();
  await expect(verdict(page)).toContainText('"level = 1" has the lowest mean');
  await expect(page.getByRole('link', { name: 'Analysis 3' })).toContainText('Confident');
});
