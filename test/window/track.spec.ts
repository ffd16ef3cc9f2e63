import { button, goTo, heading, readJson } from './page-support.ts';
import { HOSTILE, plotOf } from './results-support.ts';
import { expect, test } from './workbench.ts';

// With no motion, clutter or misses the filter is Kalman's. Track and sensor are equally sure, so the estimate
// lands halfway, with half the variance.
const halfway = {
  name: HOSTILE,
  dt: 0,
  q: 0,
  clutterDensity: 0,
  detectionProbability: 1,
  gateProbability: 1,
  sensors: [0.5],
  tracks: [
    {
      mean: [0, 1, 0, -1],
      covariance: [0.5, 0.04, 0.5, 0.04].map((variance, row) => [0, 0, 0, 0].with(row, variance)),
    },
  ],
  scans: [[[[1, 2]]]],
};

test('a track file is filtered, drawn and saved, and a faulty one says why', async ({
  page,
  files,
  dropFile,
  catchSaved,
}) => {
  await goTo(page, 'Track a file');
  await dropFile(files.write('bad.json', { ...halfway, scans: [[[[1]]]] }), heading(page));
  await expect(page.getByRole('alert')).toContainText('scans[0][0][0]: must be a point [x, y]');

  await dropFile(files.write('halfway.json', halfway), heading(page));
  await expect(heading(page)).toHaveText(HOSTILE);
  await expect(page.getByRole('cell')).toHaveText([
    '0.50 ± 0.50',
    '1.00 ± 0.20',
    '1.00 ± 0.50',
    '-1.00 ± 0.20',
    'no. 1: 100%',
  ]);
  await expect(await plotOf(page, 'Measurements and tracks')).toHaveAccessibleName(
    '1 track and 1 measurement over 1 scan.',
  );

  await goTo(page, 'Start');
  await goTo(page, 'Track a file');
  const { tracks, beta } = readJson(await catchSaved(() => button(page, 'Save the result…').click()));
  expect(tracks[0].covariance[0][0]).toBeCloseTo(0.25, 12);
  expect(beta).toEqual([[0, 1]]);
});
