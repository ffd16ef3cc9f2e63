import { expect, test } from 'vitest';
import { plotSvg } from '../../core/charts/engine.ts';
import { ellipseOutline } from '../../core/charts/plane.ts';
import { replayErrorChart, targetErrors } from '../../core/charts/replay-errors.ts';
import { replayChart } from '../../core/charts/replay.ts';
import { meanSquare } from '../../core/simulation/run.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { replayRun } from '../../core/tracking/replay.ts';
import { LOOK, pixelsOf } from './support.ts';

const spec = parseExperiment({
  seed: 'replay',
  simulator: { kind: 'tracker', targets: 10, clutterDensity: 1 },
  designs: [{ sensors: [0.1, 0.2] }, { sensors: [0.2, 0.1] }],
});
const replay = replayRun(spec, 0, 0);

test.each([420, 1500])(
  'at a width of %d a unit is as long across as up, and the target is in sight',
  (width) => {
    for (const follow of [null, 3]) {
      const chart = replayChart(replay, { frame: 20, follow, sensor: null }, { ...LOOK, width });
      const [x, y] = replay.scans[20].truth[3];
      const [at, moved] = pixelsOf(chart, width, [
        [x, y],
        [x + 1, y + 1],
      ]);
      expect((moved[0] - at[0]) / (at[1] - moved[1])).toBeCloseTo(1, 6);
      expect(at[0] > 0 && at[0] < width && at[1] > 0 && at[1] < chart.height).toBe(true);
      expect(plotSvg(chart, width)).not.toContain('NaN');
    }
  },
);

test('one sensor’s view holds only its own measurements', () => {
  const drawn = (sensor) =>
    replayChart(replay, { frame: 5, follow: null, sensor }, LOOK)
      .option.series.filter(({ name }) => name === 'Clutter' || name === 'Detection')
      .filter(({ itemStyle }) => itemStyle.opacity === 1)
      .flatMap(({ data }) => data).length;
  const [first, second] = replay.scans[5].sensors.map(({ measurements }) => measurements.length);
  expect([drawn(0), drawn(1), drawn(null)]).toEqual([first, second, first + second]);
});

test('the four scans before stay in sight, faded, and no later one shows', () => {
  const faded = replayChart(replay, { frame: 9, follow: 0, sensor: 1 }, LOOK).option.series.filter(
    ({ type, itemStyle }) => type === 'scatter' && itemStyle.opacity < 1,
  );
  const earlier = replay.scans.slice(5, 9).flatMap(({ sensors }) => sensors[1].measurements);
  expect(new Set(faded.flatMap(({ data }) => data))).toEqual(new Set(earlier.map(({ point }) => point)));
});

test('the worst scan of a track that is kept is that of its largest scored error', () => {
  const scans = [9, 1, 5, 2].map((error, at) => ({
    scan: at + 1,
    truth: [[0, 0]],
    estimates: [[error, 0]],
    lost: [false],
  }));
  expect(targetErrors({ scans, warmupScans: 1, lossDistance: 20 })[0].worstAt).toBe(3);
});

test('the errors drawn are the ones that the simulator scored, lost tracks included', () => {
  const targets = targetErrors(replay);
  const scored = targets.flatMap(({ errors }) => errors.slice(replay.warmupScans).map(([, error]) => error));
  expect(replay.result.trackLoss).toBeGreaterThan(0);
  expect(scored.reduce((sum, error) => sum + error ** 2, 0) / scored.length).toBeCloseTo(
    meanSquare(replay.result),
    9,
  );
  expect(targets.filter(({ lostAt }) => lostAt !== null).length / 10).toBe(replay.result.trackLoss);
  expect(replayErrorChart(replay, targets, 0, LOOK).note).toContain(
    '8 targets with the largest errors, of 10',
  );
});

test('a gate’s outline lies on its threshold', () => {
  // The inverse of [[4, 3], [3, 9]] is [[9, −3], [−3, 4]] / 27.
  for (const [x, y] of ellipseOutline(
    [1, -2],
    [
      [4, 3],
      [3, 9],
    ],
    9.21,
  )) {
    expect((9 * (x - 1) ** 2 - 6 * (x - 1) * (y + 2) + 4 * (y + 2) ** 2) / 27).toBeCloseTo(9.21, 10);
  }
});
