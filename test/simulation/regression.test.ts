import { expect, test } from 'vitest';
import { createRunSeeds } from '../../core/simulation/run-seed.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';

// A regression test: these numbers came from the simulators themselves, and say nothing of being right.
// Stored experiments must verify bit for bit in every later release, so none of them may ever change.

const SENSORS = [
  0.1,
  [
    [0.3, 0.1],
    [0.1, 0.05],
  ],
  { noise: 0.1, detectionProbability: 0.8, clutterDensity: 0.3 },
];
const TRACKER = { kind: 'tracker', lossDistance: 3, initialCovariance: 0.01 };

test.each([
  { simulator: { kind: 'synthetic' }, run: [1, -1.203745091827546, 0] },
  {
    simulator: { kind: 'synthetic', valuesPerRun: 50, noise: { kind: 'student-t' } },
    run: [50, 1.6281914168854046, 362.05029126455076],
  },
  {
    simulator: { kind: 'synthetic', valuesPerRun: 50, noise: { kind: 'contaminated', share: 0.2 } },
    run: [50, 2.1703256583562105, 3207.232833377478],
  },
  { simulator: TRACKER, run: [120, 0.20882764071963303, 1.880043366372579, 0, 120, 7.113121389795955] },
  {
    simulator: { ...TRACKER, clutterDensity: 1.4 },
    commonRandomNumbers: false,
    run: [120, 2.2373291397185744, 122.13157658415031, 1, 49, 83.808578116213],
  },
  {
    simulator: { ...TRACKER, targets: 5, layout: 'crossing', noiseModel: 'continuous', dt: 0.5 },
    run: [200, 0.2149821461003251, 3.3743063943815788, 0, 200, 12.617771022761884],
  },
  {
    simulator: { ...TRACKER, spacing: 1, clutterDensity: 0, detectionProbability: 0.9 },
    run: [120, 0.1969914550281112, 1.372320063918834, 0, 120, 6.028996066409916],
  },
])('a stored run of $simulator is unchanged', ({ simulator, commonRandomNumbers = true, run }) => {
  const design = simulator.kind === 'tracker' ? { sensors: SENSORS } : { sigma: 2, mean: 1 };
  const designs = ['a', 'b'].map((name) => ({ name, ...design }));
  const spec = parseExperiment({ seed: '2024', simulator, designs, selection: { commonRandomNumbers } });
  const { outputs, ...released } = createSimulator(spec)(1, 7);
  expect(Object.values(released)).toEqual(run);
});

test("an outside program's seeds are unchanged", () => {
  expect([createRunSeeds('2024', true)('a', 0), createRunSeeds('2024', false)('a', 7)]).toEqual([
    174634056, 1055396142,
  ]);
});
