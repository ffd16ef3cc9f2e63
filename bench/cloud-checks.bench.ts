import { openCloud } from '../core/sampling/blocks.ts';
import { hashOf } from '../core/sampling/fingerprint.ts';
import { holding } from '../core/sampling/kernels/workspace.ts';
import { momentsOf } from '../core/sampling/moments.ts';
import { planCloud } from '../core/sampling/plan.ts';
import { regionOf } from '../core/sampling/regions.ts';
import { parseCloud } from '../core/spec/cloud.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';

const TRIES = 100;

/** What a cloud pays beyond its points, for one block of a gate. */
const cloudChecks: Benchmark = async (report) => {
  for (const dimension of [2, 7, 20]) {
    const axes = [...Array(dimension).keys()];
    const covariance = axes.map((i) => axes.map((j) => 0.6 ** Math.abs(i - j)));
    const plan = planCloud(
      parseCloud({ seed: 1, count: 1e6, region: { kind: 'ellipsoid', covariance, threshold: 9 } }),
    );
    const [drawer, { inspect }] = [openCloud(plan), regionOf(plan.spec).open(plan)];
    const points = drawer.points(0);
    const drawing = await bestSecondsOf(() => drawer.points(0, undefined, points), TRIES);
    const costOf = async (work: (held: Float64Array) => unknown): Promise<number> =>
      (await bestSecondsOf(() => holding(points, work), TRIES)) / drawing;
    const [name, unit] = [`gate, ${dimension} dimensions`, '× the drawing'];
    report({
      name: `${name}, checks`,
      value: await costOf((held) => inspect(held, 0, held)),
      unit,
      atMost: 1,
    });
    report({
      name: `${name}, checks, moments and fingerprint`,
      value: await costOf((held) => [inspect(held, 0, held), momentsOf(held, dimension), hashOf(held)]),
      unit,
    });
  }
};

export default cloudChecks;
