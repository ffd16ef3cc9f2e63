import { join } from 'node:path';
import { button, field, goTo, heading, openTab, readJson, runBar, verdict } from './page-support.ts';
import { expectAccessibleInBothThemes, plotOf } from './results-support.ts';
import { expect, ROOT, test } from './workbench.ts';

const RADAR = { kind: 'radar', position: [0, 0], rangeSigma: 30, bearingSigma: 0.2, clutterDensity: 1e-5 };
const EXPERIMENT = {
  name: 'Two radars',
  seed: 1,
  simulator: { kind: 'tracker', dt: 4, filterQ: 4, gateProbability: 0.9999 },
  designs: [
    { name: 'coarse', sensors: [RADAR, 1e6], clutterDensity: 0 },
    { name: 'sharp', sensors: [RADAR, 2500], clutterDensity: 0 },
  ],
  selection: { maxRuns: 40 },
};

const centerOf = async (locator) => {
  const { x, y, width, height } = await locator.locator('.halo').boundingBox();
  return [x + width / 2, y + height / 2];
};

test('radars and routes are placed on the map by mouse and keys, and the replay shows them', async ({
  page,
  files,
  dropFile,
  chooseFile,
  cli,
}) => {
  await goTo(page, 'Start');
  await dropFile(files.write('radars.json', EXPERIMENT), heading(page));
  await openTab(page, 'Simulator');
  const map = page.getByRole('group', { name: 'Map of the scene' });
  const marker = (name) => map.getByRole('button', { name });
  const numberIn = async (label) => Number(await field(page, label).inputValue());

  const load = (path) => chooseFile(path, () => button(page, 'Load routes…').click());
  await load(files.write('bad.csv', 'target,time,x,y\na,0,0,0\na,9,,5\n'));
  await expect(page.getByRole('alert').filter({ hasText: 'row 3, column "x"' })).toHaveText(/^bad\.csv/);
  await load(join(ROOT, 'examples/routes/two-aircraft.csv'));
  await expect(marker('Route 2, waypoint 2 at (26000, 14000)')).toBeVisible();
  await expect(page.getByText(/one standard deviation.*magnified/)).toBeVisible();

  // Dropped on a waypoint, a radar has that waypoint's place, to a pixel or two of about 100 m.
  await map.scrollIntoViewIfNeeded();
  await page.mouse.move(...(await centerOf(marker('Radar 1'))));
  await page.mouse.down();
  await page.mouse.move(...(await centerOf(marker('Route 1, waypoint 2'))), { steps: 4 });
  await page.mouse.up();
  expect(Math.hypot((await numberIn('x')) - 38000, (await numberIn('y')) - 24000)).toBeLessThan(300);
  await button(page, 'Undo the last change').click();
  await expect(marker('Radar 1 at (0, 0)')).toBeVisible();

  await marker('Radar 1').press('Shift+ArrowRight');
  const moved = await numberIn('x');
  expect(moved).toBeGreaterThan(0);
  await field(page, 'Range limit').fill('70000');
  await expectAccessibleInBothThemes(page);

  await marker('Route 2, waypoint 1').press('PageDown');
  await expect(marker('Route 2, waypoint 2')).toBeFocused();
  await button(page, 'Add a waypoint after it').click();
  await expect(marker('Route 2, waypoint 3 at (10000, 19000)')).toBeFocused();
  await expect(field(page, 'Time')).toHaveValue('360');
  await page.keyboard.press('Delete');
  await expect(marker('Route 2, waypoint 2')).toBeFocused();

  await button(runBar(page), 'Run').click();
  await expect(verdict(page)).toContainText('sharp');
  await cli('export', 1, '--out', files.path('bundle.json'));
  const experiment = readJson(files.path('bundle.json')).record.spec;
  expect(experiment.simulator.paths[1]).toHaveLength(2);
  for (const { sensors } of experiment.designs)
    expect(sensors[0]).toEqual({ ...RADAR, position: [moved, 0], maxRange: 70000 });

  await openTab(page, 'Replay');
  await field(page, 'Gates and measurements of').selectOption({ label: `Radar 1 at (${moved}, 0)` });
  await expect(await plotOf(page, /^Run \d+, scan/)).toHaveAccessibleName(/2 gates/);
});
