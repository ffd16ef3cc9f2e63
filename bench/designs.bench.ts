import { createSimulator } from '../core/simulation/simulators.ts';
import { parseExperiment } from '../core/spec/experiment.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';

const RUNS = 500;

const TRACKER = { seed: 1, simulator: { kind: 'tracker' }, designs: { allOrders: [0.1, 0.01] } };

function secondsOfRuns(file: object): Promise<number> {
  const simulate = createSimulator(parseExperiment(file));
  return bestSecondsOf(() => {
    for (let run = 0; run < RUNS; run++) simulate(run % 2, run);
  }, 10);
}

const benchmark: Benchmark = async (report) => {
  // So narrow a region leaves the tracker's own work as it was.
  const region = { kind: 'ball', dimension: 2, center: [0.01, 0.1], radius: 1e-6 };
  const uncertain = [{ parameters: ['q', 'clutterDensity'], region }];
  report({
    name: 'tracker with uncertain inputs against fixed ones',
    value: (await secondsOfRuns({ ...TRACKER, uncertain })) / (await secondsOfRuns(TRACKER)),
    unit: 'times the cost',
    atMost: 1.5,
  });
};

export default benchmark;
