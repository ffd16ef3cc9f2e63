import { expect, test } from 'vitest';
import { replayChart } from '../../core/charts/replay.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { replayRun } from '../../core/tracking/replay.ts';
import { LOOK } from '../charts/support.ts';
import { squaredDistance } from './statistics.ts';

test('a radar, its gates and its detections are drawn in x and y', () => {
  const radar = {
    kind: 'radar',
    position: [5000, -3000],
    rangeSigma: 10,
    bearingSigma: 0.5,
    clutterDensity: 0,
  };
  const simulator = { kind: 'tracker', targets: 1, detectionProbability: 1, lossDistance: 1e6 };
  const played = replayRun(
    parseExperiment({ seed: 1, simulator, designs: { allOrders: [radar, 1e-3] } }),
    0,
    0,
  );
  const { series } = replayChart(played, { frame: 9, follow: null, sensor: 0 }, LOOK).option;
  const drawn = (label) => series.find(({ name }) => name === label).data.filter(([x]) => !Number.isNaN(x));
  const polar = ([x, y]) => [
    Math.hypot(x - 5000, y + 3000),
    (Math.atan2(y + 3000, x - 5000) * 180) / Math.PI,
  ];
  const { gates, measurements } = played.scans[9].sensors[0];
  expect(drawn('Radar')).toEqual([radar.position]);
  expect(polar(drawn('Detection')[0])).toEqual(
    measurements[0].point.map((value) => expect.closeTo(value, 8)),
  );
  expect(drawn('Gate').length).toBeGreaterThan(20);
  for (const point of drawn('Gate'))
    expect(squaredDistance(gates[0], polar(point))).toBeCloseTo(gates[0].threshold, 6);
});
