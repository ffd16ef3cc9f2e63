import { readFileSync } from 'node:fs';
import { createSimulator } from '../core/simulation/simulators.ts';
import { parseExperiment, type TrackerSpec } from '../core/spec/experiment.ts';
import { diagonal, WIDE_GATE } from '../core/spec/tracker-fields.ts';
import { runTrackFile } from '../core/tracking/track-file.ts';
import { runPlainFilter } from '../test/tracking/plain-filter.ts';
import { trackFileOf } from '../test/tracking/support.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';
import { inScratchFolder, measureExperiment } from './program.ts';

const readExample = (name: string): object =>
  JSON.parse(readFileSync(new URL(`../examples/${name}.json`, import.meta.url), 'utf8'));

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
  const example = parseExperiment(readExample('sensor-order')) as TrackerSpec;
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

  // Both have errors of 30 by 30 m at the targets, and the same clutter for each square metre there.
  const [range, bearingSigma] = [30_000, 0.0573];
  const radar = {
    kind: 'radar',
    position: [-range, 0],
    rangeSigma: 30,
    bearingSigma,
    clutterDensity: 5.24e-4,
  };
  const withSensor = (sensor: unknown, association = 'jpda'): object => ({
    simulator: {
      kind: 'tracker',
      dt: 4,
      q: 1,
      spacing: 3000,
      clutterDensity: 1e-6,
      gateProbability: WIDE_GATE,
      association,
    },
    designs: ['a', 'b'].map((name) => ({ name, sensors: [sensor, sensor] })),
  });
  report({
    name: 'a radar update against a Cartesian one',
    value: (await secondsPerRun(withSensor(radar), 400)) / (await secondsPerRun(withSensor(900), 400)),
    unit: 'times the cost',
    atMost: 3,
  });

  const crossing = parseExperiment(readExample('jpda-or-gnn'));
  const only = (association: string): object => ({
    ...crossing,
    designs: crossing.designs.map((design) => ({ ...design, association })),
  });
  const jpda = await secondsPerRun(only('jpda'), 200);
  for (const association of ['pda', 'gnn']) {
    const value = (await secondsPerRun(only(association), 200)) / jpda;
    report({ name: `${association} against jpda on crossing targets`, value, unit: 'times the cost' });
  }

  const places = parseExperiment(readExample('radar-place'));
  const search = await inScratchFolder((folder) => measureExperiment(folder, places, '--workers', 2));
  report({
    name: 'radar search over 200 places, on two workers',
    value: search.seconds,
    unit: 's',
    atMost: 60,
  });

  const synthetic = { simulator: { kind: 'synthetic' }, designs: { grid: { sigma: [1, 2] } } };
  report({
    name: 'synthetic simulator',
    value: (await secondsPerRun(synthetic, 1e6)) * 1e9,
    unit: 'ns a run',
  });
};

export default benchmark;
