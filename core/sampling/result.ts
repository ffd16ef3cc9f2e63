import { FALSE_ALARM_RATE } from '../spec/cloud.ts';
import { repairWarnings } from '../spec/regions/repair.ts';
import { eigenvaluesOf } from './eigenvalues.ts';
import { hashToText } from './fingerprint.ts';
import { covarianceOf } from './moments.ts';
import { regionOf } from './regions.ts';
import type { CloudPlan, CloudResult, Tally } from './types.ts';

/** The last step: the result, from the tally of all blocks. */
export function concludeCloud(plan: CloudPlan, tally: Tally): CloudResult {
  const { spec, count, columns, expectedCount } = plan;
  const { evidence, warnings = [], ...measurements } = regionOf(spec).conclude(plan, tally);
  const covariance = count > 1 ? covarianceOf(tally.moments) : undefined;
  // Bonferroni's split holds however the checks depend on each other.
  const level = FALSE_ALARM_RATE / evidence.length;
  return {
    name: spec.name,
    seed: spec.seed,
    count,
    dimension: columns.length,
    columns,
    ...plan.description,
    ...(expectedCount !== undefined && { expectedCount }),
    ...(tally.tries > 0 && { acceptanceRate: count / tally.tries }),
    ...(count > 0 && { mean: Array.from(tally.moments.mean) }),
    // A covariance has no negative eigenvalue but by rounding.
    ...(covariance && {
      covariance,
      eigenvalues: eigenvaluesOf(covariance).map((value) => Math.max(0, value)),
    }),
    ...measurements,
    checks: evidence.map(({ name, pValue, detail }) => ({ name, pValue, passed: pValue >= level, detail })),
    warnings: [...repairWarnings(spec.region), ...plan.warnings, ...warnings],
    fingerprint: hashToText(tally.hash),
  };
}
