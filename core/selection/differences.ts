import { byRatio } from '../spec/selection.ts';
import type { Observations } from './observations.ts';
import { anytimeDeviate, fixedDeviate, lowerBound } from './metrics/bounds.ts';
import { INTERVAL_LEVEL, type Estimator } from './metrics/metric.ts';
import { signOf } from './standing.ts';
import type { Interval, RankedDesign } from './types.ts';

/** A design's metric minus the pick's, and whether the runs leave open that it is the better of the two. */
export function differenceOf(
  observed: Observations,
  estimator: Estimator,
  pick: number,
  design: number,
): Pick<RankedDesign, 'difference' | 'contending'> {
  const { problem, standings, isRecorded } = observed;
  if (design === pick) return { difference: { estimate: 0, interval: [0, 0] }, contending: true };
  if (standings[pick].scores < 2 || standings[design].scores < 2) return { contending: true };
  const [up, down] = [estimator.lead(pick, design), estimator.lead(design, pick)];
  // A procedure stops when the differences look good, so its intervals must hold at any number of runs.
  const deviate = (isRecorded ? fixedDeviate : anytimeDeviate)(up, INTERVAL_LEVEL);
  const [low, high] = [lowerBound(up, deviate), lowerBound(down, deviate)];
  const behind = signOf(problem.settings) > 0 ? up : down;
  const contending = behind.deviate(0) < fixedDeviate({ degrees: Infinity }, INTERVAL_LEVEL);
  if (!byRatio(problem.settings)) {
    const least = problem.settings.metric === 'share' ? -1 : -Infinity;
    const interval: Interval | null =
      low === null || high === null ? null : [Math.max(least, low), 0 - Math.max(least, high)];
    return { difference: { estimate: up.estimate, interval }, contending };
  }
  const [base, own] = [estimator.estimate(pick) ?? 0, estimator.estimate(design) ?? 0];
  const isRatio = base > 0 && own > 0 && Math.abs(up.estimate) < 100;
  const estimate = isRatio ? base * Math.expm1(up.estimate) : own - base;
  if (!isRatio || deviate === null || low === null || high === null)
    return { difference: { estimate, interval: null }, contending };
  // The ratio's interval leaves out how well the pick's own level is known.
  const ofBase = (estimate * deviate * (estimator.level(pick, -1).error ?? 0)) / base;
  const reach = (logRatio: number): number => Math.hypot(base * Math.expm1(logRatio) - estimate, ofBase);
  // An RMS or a deviation lies no more than all of the pick's below it.
  const least = -base;
  const isFinite = Number.isFinite(reach(low) + reach(-high));
  return {
    difference: {
      estimate,
      interval: isFinite ? [Math.max(least, estimate - reach(low)), estimate + reach(-high)] : null,
    },
    contending,
  };
}
