import { readFileSync } from 'node:fs';
import { createSimulator } from '../core/simulation/simulators.ts';
import { parseExperiment, type TrackerSpec } from '../core/spec/experiment.ts';
import { diagonal } from '../core/spec/tracker-fields.ts';
import { runTrackFile } from '../core/tracking/track-file.ts';
import { runPlainFilter } from '../test/tracking/plain-filter.ts';
import { trackFileOf } from '../test/tracking/support.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';

async function secondsPerRun(input: object, runs: number): Promise<number> {
  const spec = parseExperiment(input);
  const simulate = createSimulator(spec);
  const work = (): void => {
    for (let run = 0; run < runs; run++) simulate(run % spec.designs.length, run);
  };
  return (await bestSecondsOf(work, 10)) / runs;
}

/** The time of one update in which every track has every measurement in its gate. */
function secondsPerCluster(size: number): Promise<number> {
  const spots = Array.from({ length: size }, (_, index) => [Math.cos(index), Math.sin(index)]);
  const tracks = spots.map(([x, y]) => ({ mean: [x, 0, y, 0], covariance: diagonal([1, 1, 1, 1]) }));
  return bestSecondsOf(() => runTrackFile({ sensors: [1], tracks, scans: [[spots]] }));
}

const benchmark: Benchmark = async (report) => {
  const text = readFileSync(new URL('../examples/sensor-order.json', import.meta.url), 'utf8');
  const example = parseExperiment(JSON.parse(text)) as TrackerSpec;
  const updates = example.simulator.targets * example.simulator.scans * example.designs[0].sensors.length;
  const unit = 'µs per target × sensor × scan';

  const tuned = await secondsPerRun(example, 400);
  // The plain filter is handed its measurements, while the simulator also pays for drawing them.
  const files = example.designs.map((_, design) => trackFileOf(example, design, design));
  const plain = (await bestSecondsOf(() => files.map(runPlainFilter), 10)) / files.length;
  report({ name: 'simulator', value: (tuned / updates) * 1e6, unit });
  report({ name: 'plain ml-matrix filter', value: (plain / updates) * 1e6, unit });
  report({
    name: 'simulator against the plain filter',
    value: plain / tuned,
    unit: 'times as fast',
    atLeast: 15,
  });

  const withTargets = (targets: number): object => ({
    ...example,
    simulator: { ...example.simulator, targets },
  });
  const ratio = (await secondsPerRun(withTargets(50), 40)) / (await secondsPerRun(withTargets(1), 2000));
  report({ name: '50 far-apart targets against one', value: ratio, unit: 'times the cost', atMost: 65 });

  report({
    name: '10 tracks on 10 measurements',
    value: (await secondsPerCluster(10)) * 1e3,
    unit: 'ms',
    atMost: 10,
  });
  report({ name: '16 tracks on 16 measurements', value: (await secondsPerCluster(16)) * 1e3, unit: 'ms' });

  const synthetic = { simulator: { kind: 'synthetic' }, designs: { grid: { sigma: [1, 2] } } };
  report({
    name: 'synthetic simulator',
    value: (await secondsPerRun(synthetic, 1e6)) * 1e9,
    unit: 'ns a run',
  });
};

export default benchmark;
