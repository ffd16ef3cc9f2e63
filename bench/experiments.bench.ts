import { join } from 'node:path';
import { createSimulator } from '../core/simulation/simulators.ts';
import { parseExperiment, type ExperimentSpec } from '../core/spec/experiment.ts';
import { readSpecFile } from '../service/files/spec-file.ts';
import { secondsOf, type Benchmark } from './measure.ts';
import { inScratchFolder, measureExperiment, type Measured } from './program.ts';

const TRACKER_RUNS = 60_000;
const ROUNDS = 3;

async function example(file: string, maxRuns: number): Promise<ExperimentSpec> {
  const spec = parseExperiment(await readSpecFile(join(import.meta.dirname, '..', 'examples', file)));
  return { ...spec, selection: { ...spec.selection, confidence: null, maxRuns } };
}

const saved = (spec: ExperimentSpec, workers: number): Promise<Measured> =>
  inScratchFolder((folder) => measureExperiment(folder, spec, '--workers', workers));

function simulateBare(spec: ExperimentSpec): void {
  const simulate = createSimulator(spec);
  const { length } = spec.designs;
  for (let run = 0; run < spec.selection.maxRuns; run++) simulate(run % length, Math.floor(run / length));
}

/** Whole commands, start-up and SQLite included. */
const experiments: Benchmark = async (report) => {
  const tracker = await example('sensor-order.json', TRACKER_RUNS);
  let [bare, one, two] = [Infinity, Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    bare = Math.min(bare, await secondsOf(() => simulateBare(tracker)));
    one = Math.min(one, (await saved(tracker, 1)).seconds);
    two = Math.min(two, (await saved(tracker, 2)).seconds);
  }
  report({
    name: 'speed of a saved tracker experiment on one worker, over the bare simulator',
    value: bare / one,
    unit: '×',
    atLeast: 0.8,
  });
  report({ name: 'speed on two workers, over one', value: one / two, unit: '×', atLeast: 1.7 });

  const million = await saved(await example('calibration/steps-8.json', 1e6), 2);
  const tenMillion = await saved(await example('calibration/steps-8.json', 1e7), 2);
  report({
    name: 'time of ten million runs, over one million',
    value: tenMillion.seconds / million.seconds,
    unit: '×',
    atMost: 12,
  });
  report({ name: 'peak memory, a million runs', value: million.megabytes, unit: 'MB', atMost: 400 });
  report({ name: 'peak memory, ten million runs', value: tenMillion.megabytes, unit: 'MB', atMost: 400 });
};

export default experiments;
