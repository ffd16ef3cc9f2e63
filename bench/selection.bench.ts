import type { Run } from '../core/simulation/run.ts';
import { createSimulator } from '../core/simulation/simulators.ts';
import { parseExperiment, problemOf } from '../core/spec/experiment.ts';
import { runToEnd } from './calibration/measure.ts';
import { secondsOf, type Benchmark } from './measure.ts';

/** The goal for each one's share of the time. `ocba` must weigh every rival again after each run of the leader. */
const MOST_SHARE = { robust: 0.05, ocba: undefined };

/** The procedure's own time is that of the same experiment again, on remembered runs. */
const selection: Benchmark = async (report) => {
  for (const [procedure, atMost] of Object.entries(MOST_SHARE)) {
    const spec = parseExperiment({
      name: 'Every order of six sensors',
      seed: '1',
      simulator: { kind: 'tracker' },
      designs: { allOrders: [1, 0.3, 0.1, 0.03, 0.01, 0.003] },
      selection: { procedure },
    });
    const simulate = createSimulator(spec);
    const remembered = spec.designs.map((): Run[] => []);
    const experiment = (): unknown =>
      runToEnd(
        problemOf(spec),
        (design, run) => (remembered[design][run] ??= simulate(design, run)),
      ).ranking();
    const whole = await secondsOf(experiment);
    report({
      name: `share of ${Math.round(whole)} s that ${procedure} takes on 720 orders of six sensors`,
      value: (await secondsOf(experiment)) / whole,
      unit: '×',
      atMost,
    });
  }
};

export default selection;
