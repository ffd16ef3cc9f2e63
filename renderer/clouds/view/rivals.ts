import { methodName, type CloudMethod, type DrawnCloud } from '../../../core/describe/cloud-names.ts';
import type { RegionSpec } from '../../../core/spec/cloud.ts';
import { BALL_METHODS } from '../../../core/spec/regions/ball.ts';
import { CONSTRAINTS_METHODS } from '../../../core/spec/regions/constraints.ts';
import { ELLIPSOID_METHODS } from '../../../core/spec/regions/ellipsoid.ts';
import { SIMPLEX_METHODS } from '../../../core/spec/regions/simplex.ts';
import { shorten } from '../../../core/charts/text.ts';
import { judge } from '../problems.ts';

const METHODS: Partial<Record<RegionSpec['kind'], readonly CloudMethod[]>> = {
  ellipsoid: ELLIPSOID_METHODS,
  ball: BALL_METHODS,
  simplex: SIMPLEX_METHODS,
  constraints: CONSTRAINTS_METHODS,
};

/** The same cloud, from the same seed, by each other method that can draw it. */
export function rivalsOf({ spec, result }: DrawnCloud, name: string): { method: string; spec: object }[] {
  const { region } = spec;
  const regions =
    region.kind === 'gaussian'
      ? [{ ...region, exact: !region.exact }]
      : (METHODS[region.kind] ?? []).map((method) => ({ ...region, method }));
  return (regions as RegionSpec[])
    .map((other) => {
      const method = methodName(other);
      // The description may speak of the first method.
      return {
        method,
        spec: { ...spec, description: undefined, name: `${shorten(name, 200)} (${method})`, region: other },
      };
    })
    .filter(
      (rival) => rival.method !== methodName(region, result) && judge(rival.spec).failures.length === 0,
    );
}
