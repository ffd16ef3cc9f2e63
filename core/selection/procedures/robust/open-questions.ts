import { byRatio, isRelative, toleranceOf } from '../../../spec/selection.ts';
import { roughly } from '../../apportion.ts';
import { fixedDeviate, lowerBound } from '../../metrics/bounds.ts';
import type { Findings } from '../../procedure.ts';
import type { Contention } from '../../types.ts';
import { runsToReach } from './allocation.ts';
import { contestOf, type Contest } from './contest.ts';
import { riskOf, type Risk } from './risk.ts';
import { evidenceOf } from './evidence.ts';

/** The picks, the designs that keep the confidence below its target, and how much better those may be. */
export function contentionOf(
  contest: Contest,
  { odds }: Risk,
  target: number,
  leastRuns: readonly number[],
): Contention {
  const { observed, order, picks } = contest;
  // Designs are ruled out, the least doubtful first, while their odds fit in half of what the target allows.
  const doubtful = order.toSorted((a, b) => odds[b] - odds[a]);
  let allowance = (1 - target) / 2;
  while (doubtful.length > 1 && (allowance -= odds[doubtful[doubtful.length - 1]]) >= 0) doubtful.pop();
  const open = new Set([...picks, ...doubtful]);
  const isKnown = observed.samples.every((samples) => samples.every(({ standing }) => standing.scores >= 2));
  return {
    designs: order.filter((design) => open.has(design)).map((design) => observed.problem.designs[design]),
    gap: isKnown ? widestGap(contest, open, target) : null,
    moreRuns: isKnown ? roughly(runsToReach(contest, target, leastRuns)) : null,
  };
}

function widestGap(
  { observed, estimators: [estimator], rivals, picks, base }: Contest,
  open: Set<number>,
  target: number,
): number | null {
  const { settings } = observed.problem;
  if (picks.length === 0) return null;
  let edge = 0;
  for (const { design, worse } of rivals) {
    if (!open.has(design) || !worse) continue;
    const lead = estimator.lead(...worse[worse.length - 1].designs);
    edge = Math.max(edge, -(lowerBound(lead, fixedDeviate(lead, target)) ?? -Infinity));
  }
  const gap = byRatio(settings) ? Math.expm1(edge) : edge / base;
  return gap < (isRelative(settings) ? 100 : Infinity) ? gap : null;
}

/** The least tolerance of two significant digits at which these runs reach the target; undefined if none does. */
export function sufficientTolerance(
  { observed, estimators: [estimator], order }: Contest,
  target: number,
): number | undefined {
  const { settings } = observed.problem;
  if (order.length === 0) return undefined;
  // The candidates are numbered, 90 to a power of ten.
  const candidate = (index: number): number =>
    Number(`${10 + (((index % 90) + 90) % 90)}e${Math.floor(index / 90) - 1}`);
  const isEnough = (index: number): boolean =>
    riskOf(contestOf(observed, candidate(index))).confidence >= target;
  const spread = observed.standings.reduce((most, standing) => Math.max(most, standing.spread), 0);
  const widest =
    isRelative(settings) || settings.metric === 'share'
      ? 1
      : 10 * spread || Math.abs(estimator.estimate(order[0]) ?? 0);
  if (!(widest > 0)) return undefined;
  let high = 90 * Math.ceil(Math.log10(widest));
  let low = high - 90 * 8;
  if (!isEnough(high)) return undefined;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (candidate(middle) > toleranceOf(settings) && isEnough(middle)) high = middle;
    else low = middle;
  }
  return candidate(high);
}

/** Which bounds each design has been shown to meet or to miss. */
export function boundFindings(
  { observed, bounds, picks, order }: Contest,
  target: number,
): Pick<Findings, 'met' | 'nearestMiss'> {
  if (!observed.problem.settings.constraints) return {};
  const met = bounds.map((claims) =>
    claims.map(({ claim, seemsMet }) => (evidenceOf(claim) >= target / (1 - target) ? seemsMet : null)),
  );
  const misses = (bounds[order[0]] ?? []).map(({ miss }) => miss);
  const worst = Math.max(...misses);
  return { met, ...(picks.length === 0 && worst > 0 && { nearestMiss: misses.indexOf(worst) }) };
}
