import { button, field, verdict } from './page-support.ts';
import {
  expectTip,
  expectAccessibleInBothThemes,
  HOSTILE,
  pixelsOf,
  plotOf,
  press,
  synthetic,
  visit,
} from './results-support.ts';
import { expect, test } from './workbench.ts';

const tracker = (selection) => ({
  seed: 'journey',
  simulator: { kind: 'tracker', clutterDensity: 0.5 },
  designs: [
    { name: 'sharp last', sensors: [0.1, 0.01] },
    { name: 'sharp first', sensors: [0.01, 0.1] },
  ],
  selection,
});

test('an experiment is asked again, watched, paused and resumed by keyboard', async ({
  page,
  cli,
  files,
}) => {
  const { id, warnings } = await cli(
    'run',
    files.write('a.json', tracker({ maxRuns: 40, procedure: 'ocba', confidence: 0.9999 })),
  );
  await visit(page, `/record/${id}`);
  await expect(verdict(page)).toContainText('The budget of 40 runs ran out');
  expect(warnings).not.toEqual([]);
  await expect(page.getByRole('list', { name: 'Warnings' }).getByRole('listitem')).toContainText(
    // The window names settings by their labels.
    warnings.map(({ message }) =>
      message.replace('gateProbability', 'gate probability').replace('lossDistance', 'loss distance'),
    ),
  );
  const spread = await plotOf(page, 'Spread of run scores');
  const firstSpread = await pixelsOf(spread);

  await press(page.getByRole('button', { name: 'Ask again…' }));
  const most = field(page, 'Budget of runs');
  await most.fill('20,000,000');
  await most.press('Enter');
  await expect(most).toHaveAccessibleDescription(/past the limit of 10,000,000 runs/);
  await most.fill('10,000,000');
  await press(page.getByRole('switch', { name: 'Spend the whole budget' }), 'Space');
  await press(button(page, 'Ask'));

  await expect(verdict(page)).toContainText('leads after');
  // The charts move on under a resting pointer, whose tooltip stays and moves with them.
  const plot = await plotOf(page, 'APCS against runs');
  await expectTip(plot, 'strong', /After [\d,]+ runs/);
  const tip = plot.locator('.chart-tip strong');
  await expect(tip).not.toHaveText(await tip.textContent());
  await expect(tip).toBeVisible();

  const pause = async () => {
    await press(page.getByRole('button', { name: 'Pause' }));
    await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
    const { status, totalRuns } = await cli('show', id);
    expect(status).toBe('paused');
    await expect(verdict(page)).toContainText(`after ${totalRuns.toLocaleString('en-US')} runs`);
    return totalRuns;
  };
  const paused = await pause();
  await press(page.getByRole('button', { name: 'Resume' }));
  await expect(verdict(page)).not.toContainText(`after ${paused.toLocaleString('en-US')} runs`);
  expect(await pause()).toBeGreaterThan(paused);

  // It was out of sight all the while.
  await spread.scrollIntoViewIfNeeded();
  await expect.poll(() => pixelsOf(spread)).not.toBe(firstSpread);
});

test('a higher confidence gives what a fresh run gives, and hostile names stay text', async ({
  page,
  cli,
  files,
}) => {
  const file = files.write('a.json', synthetic([HOSTILE, '{a|b} {c}', '__proto__']));
  const { id } = await cli('run', file);
  const fresh = await cli('run', file, '--confidence', 0.9999);
  await visit(page, `/record/${id}`);
  await page.getByRole('button', { name: 'Ask again…' }).click();
  await field(page, 'Confidence').fill('99.99');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText(fresh.verdict);
  await expect(page.getByRole('region', { name: 'Ranking' }).locator('td:nth-child(2)')).toHaveText(
    fresh.designs.map(({ name }) => name),
  );

  for (const title of ['Estimates', 'Runs per design', 'Spread of run scores']) {
    await expectTip(await plotOf(page, title), 'strong', HOSTILE, {
      x: 300,
      y: title === 'Estimates' ? 49 : 25,
    });
  }
  const convergence = await plotOf(page, 'Confidence against runs');
  await expect(convergence).toHaveAccessibleName(/Confidence stands at .* The lead (never )?changed/);
  const linear = await pixelsOf(convergence);
  await press(page.getByRole('radio', { name: 'Linear' }), 'ArrowRight');
  await convergence.scrollIntoViewIfNeeded();
  await expect.poll(() => pixelsOf(convergence)).not.toBe(linear);
  const { width } = await convergence.boundingBox();
  await expectTip(convergence, 'tr:last-child td', HOSTILE, { x: width - 45, y: 120 });
  await expect(convergence.locator('.chart-tip td')).toContainText([/%/, /%/]);
  await expect(page.locator('main img')).toHaveCount(0);
  expect(await page.evaluate(() => Object.keys(Object.prototype))).toEqual([]);
  await expectAccessibleInBothThemes(page);
  await page.getByRole('tab', { name: 'Settings and method' }).click();
  await expect(page.getByRole('main')).toContainText('Confidence asked for99.99%');
  await expect(page.getByRole('main')).toContainText(`Fingerprint${fresh.fingerprint}`);
  await page.getByRole('tab', { name: 'Results' }).click();
  await expect(page.getByRole('radio', { name: 'Log' })).toBeChecked();
});

test('a design’s worst run is replayed, scrubbed and played, and any other can be picked', async ({
  page,
  cli,
  files,
}) => {
  const { id } = await cli(
    'run',
    files.write('a.json', tracker({ maxRuns: 60, procedure: 'ucba', confidence: null })),
  );
  await visit(page, `/record/${id}`);
  await plotOf(page, /^Track loss/);
  await press(page.getByRole('button', { name: 'Replay the worst run of sharp first' }));
  await expect(page.getByLabel('Design', { exact: true })).toHaveValue('sharp first');
  await expect(page.getByLabel('Design', { exact: true })).toBeFocused();

  const worst = await page.getByRole('button', { pressed: true }).textContent();
  const plot = await plotOf(page, `Run ${worst.trim()}, scan`);
  await expect(page.getByLabel('View').locator(':checked')).toContainText('lost at scan');
  await expect(plot).toHaveAccessibleName(/3 targets, [123] lost/);
  await expectAccessibleInBothThemes(page);

  const scan = page.getByRole('slider', { name: 'Scan' });
  await press(scan, 'Home');
  await expect(plot).toHaveAccessibleName(/Scan 1: 3 targets, 0 lost; 6 gates/);
  await page.getByLabel('Gates and measurements of').selectOption('Sensor 1 (variance 0.01)');
  await expect(plot).toHaveAccessibleName(/3 gates/);
  const close = await pixelsOf(plot);
  await page.getByLabel('View').selectOption('The whole scene');
  await expect.poll(() => pixelsOf(plot)).not.toBe(close);

  await scan.fill('45');
  await press(page.getByRole('button', { name: 'Next scan' }));
  await expect(scan).toHaveAttribute('aria-valuetext', 'Scan 47 of 50');
  await press(page.getByRole('button', { name: 'Play the replay' }));
  await expect(scan).toHaveAttribute('aria-valuetext', 'Scan 50 of 50');
  await expect(page.getByRole('button', { name: 'Play the replay' })).toBeFocused();

  const number = page.getByLabel('Run number');
  await number.fill('30');
  await expect(number).toHaveAccessibleDescription('Give a whole number from 0 to 29.');
  await number.fill('29');
  await plotOf(page, 'Run 29, scan');
});

test('an imported experiment shows its failed tries, and resumes only when allowed', async ({
  page,
  cli,
  files,
}) => {
  const model = files.write('model.cjs', `console.error(${JSON.stringify(HOSTILE)}); process.exit(3);`);
  const simulator = { kind: 'command', mode: 'once', command: [process.execPath, model] };
  const file = files.write('a.json', {
    simulator,
    designs: [{ name: 'a' }, { name: 'b' }],
    selection: { maxRuns: 12 },
  });
  await expect(cli('run', file)).rejects.toThrow('No run has succeeded');
  await cli('export', 1, '--out', files.path('bundle.json'));
  const { id } = await cli('import', files.path('bundle.json'));

  await visit(page, `/record/${id}`);
  await page.getByRole('button', { name: 'See the failed tries' }).click();
  await expect(page.getByRole('region', { name: 'Failed tries' }).getByRole('row').nth(1)).toContainText(
    `exit code 3${HOSTILE}`,
  );
  await expectAccessibleInBothThemes(page);

  files.write('model.cjs', 'console.log(String(process.pid % 97));');
  await page.getByRole('button', { name: 'Resume' }).click();
  await page.getByRole('button', { name: 'Do not run it' }).click();
  await expect(verdict(page)).toContainText('No results yet');
  await page.getByRole('button', { name: 'Resume' }).click();
  await page.getByRole('button', { name: 'Allow and run' }).click();
  await expect(verdict(page)).toContainText('The budget of 12 runs ran out');
});

test('a ranking of many designs is paged and searched, and says what it read and thinned', async ({
  page,
  cli,
  files,
}) => {
  const rows = Array.from(
    { length: 600 },
    (_, row) => `d${row % 60},${(1 + (row % 60)) * (1 + Math.floor(row / 60))}`,
  );
  const file = files.write('trials.csv', ['filter,miss', ...rows].join('\n'));
  const { id, next } = await cli('rank', file, '--design', 'filter', '--value', 'miss', '--next', 100);
  await visit(page, `/record/${id}`);
  await expect(await plotOf(page, 'Where the next 100 runs should go')).toHaveAccessibleName(
    new RegExp(`${next[0].design}: ${next[0].runs}`),
  );
  await expect(page.getByRole('group', { name: 'Estimates' })).toContainText('The 20 leading designs of 60.');
  await expect(page.getByRole('main')).toContainText('Design columnfilterValue columnmiss');
  await expectAccessibleInBothThemes(page);

  const firstCells = page
    .getByRole('region', { name: 'Ranking' })
    .locator('tbody tr:first-child td:nth-child(-n+2)');
  await press(page.getByRole('button', { name: 'Next page' }));
  await expect(firstCells).toHaveText(['26', 'd25']);
  await page.getByLabel('Search “Ranking”').fill('D57');
  await expect(firstCells).toHaveText(['58', 'd57']);
});
