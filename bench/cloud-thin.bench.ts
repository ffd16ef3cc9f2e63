import { sampleCloud } from '../core/sampling/sample-cloud.ts';
import type { RegionInput } from '../core/spec/cloud.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';

const names = (count: number): string[] => Array.from({ length: count }, (_, axis) => `x${axis + 1}`);
const positive = (count: number): string[] => names(count).map((name) => `${name} >= 0`);
const weighted = names(10).map((name, axis) => `${axis + 1}*${name}`);

const THIN: [name: string, dimension: number, constraints: string[]][] = [
  ['simplex in 10 dimensions', 10, [...positive(10), `${names(10).join(' + ')} <= 1`]],
  ['weighted simplex', 10, [...positive(10), `${weighted.join(' + ')} <= 1`]],
  ['rod', 3, ['0 <= x1 <= 1', 'abs(x2 - x1) <= 0.0001', 'abs(x3 - x2) <= 0.0001']],
  ['mixture', 3, [...positive(3), 'x1 + x2 + x3 = 1', 'x1 <= 0.5']],
];

function secondsFor(count: number, region: RegionInput): Promise<number> {
  return bestSecondsOf(() => {
    if (sampleCloud({ seed: 1, count, region }).checks.some(({ passed }) => !passed))
      throw new Error('A check failed.');
  }, 2);
}

/** The survey and the checks are included, in one thread. */
const thinClouds: Benchmark = async (report) => {
  for (const [name, dimension, constraints] of THIN) {
    const value = await secondsFor(100_000, { kind: 'constraints', dimension, constraints });
    report({ name: `100,000 points of a ${name}`, value, unit: 's', atMost: 2 });
  }
  const fence = names(49).map((name, axis) => `${name} + x${axis + 2} <= 1`);
  report({
    name: '10,000 points of a polytope in 50 dimensions, by hit-and-run',
    value: await secondsFor(10_000, {
      kind: 'constraints',
      dimension: 50,
      constraints: [...positive(50), ...fence],
      method: 'hit-and-run',
    }),
    unit: 's',
  });
};

export default thinClouds;
