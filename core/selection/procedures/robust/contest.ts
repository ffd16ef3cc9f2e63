import {
  boundOf,
  byRatio,
  isRelative,
  toleranceOf,
  type Constraint,
  type SelectionSettings,
} from '../../../spec/selection.ts';
import { normalQuantile } from '../../../stats/distributions.ts';
import { estimatorsOf, type Observations } from '../../observations.ts';
import { lowerBound } from '../../metrics/bounds.ts';
import type { Lead, Estimator } from '../../metrics/metric.ts';
import { signOf } from '../../standing.ts';
import { claimOf, type Claim } from './evidence.ts';

/** A design that is left out. It must be shown to be no better than the picks, or to miss a bound. */
export interface Rival {
  design: number;
  /** One claim for each pick. Null while there is room for another pick, since being worse is then no reason. */
  worse: Claim[] | null;
  misses: Claim[];
  /** It seems feasible, and its scores have never differed from the last pick's. */
  isTied: boolean;
}

/** The answer that the runs so far suggest, and the claims on which it rests. */
export interface Contest {
  observed: Observations;
  estimators: Estimator[];
  /** By design: its runs that did not fail. */
  counts: number[];
  order: number[];
  picks: number[];
  /** The smallest of the picks' figures, where the tolerance is a percentage of that; or else 1. */
  base: number;
  /** The tolerance on the scale of a lead. */
  tolerance: number;
  /** By design, then by constraint: whether it seems met, and the claim that this is so. */
  bounds: { seemsMet: boolean; miss: number; claim: Claim }[][];
  rivals: Rival[];
  /** For the goal `estimate`, by design: that its metric is not lower than allowed, and not higher. */
  estimates: Claim[][];
}

/** With `keep`, each design meets this many of the other side's nearest, so that the claims stay few. */
const NEAREST = 8;
/** A figure is surely as large as it looks, less this many standard errors. */
const SURE_DEVIATE = 2;
/** The rest of a tolerance that is a percentage of it counts only up to this share of the lead that must be shown. */
const UNSURE_SHARE = 0.05;

export function contestOf(
  observed: Observations,
  tolerance = toleranceOf(observed.problem.settings),
): Contest {
  const { settings } = observed.problem;
  const estimators = estimatorsOf(observed);
  const [estimator] = estimators;
  const counts = observed.designs.map(({ runs }) => runs);
  const designs = [...counts.keys()];
  const { constraints = [], keep = 1 } = settings;
  const bounds = designs.map((design) =>
    constraints.map((constraint, index) => boundClaim(estimators[index + 1], constraint, design)),
  );
  if (settings.goal === 'estimate') {
    const estimates = designs.map((design) =>
      estimateClaims(estimator, design, tolerance, isRelative(settings)),
    );
    return {
      observed,
      estimators,
      counts,
      order: designs,
      picks: [],
      base: 1,
      tolerance,
      bounds,
      rivals: [],
      estimates,
    };
  }
  const seemsFeasible = bounds.map((claims) => claims.every(({ seemsMet }) => seemsMet));
  const levels = levelsOf(observed, estimator);
  const worstMiss = bounds.map((claims) => claims.reduce((most, { miss }) => Math.max(most, miss), 0));
  const byMerit = seemsFeasible.includes(true) ? levels : worstMiss;
  const order = designs.toSorted(
    (a, b) => Number(seemsFeasible[b]) - Number(seemsFeasible[a]) || byMerit[a] - byMerit[b],
  );
  const picks = order
    .slice(0, keep)
    .filter((design) => seemsFeasible[design] && estimator.estimate(design) !== null);
  const { base, sureBase } = basesOf(settings, estimator, picks);
  const [widest, sure] = [base, sureBase].map((size) =>
    byRatio(settings) ? Math.log1p(tolerance) : tolerance * size,
  );
  const rivals = order.slice(picks.length).map((design, place): Rival => {
    const misses = bounds[design].filter(({ seemsMet }) => !seemsMet).map(({ claim }) => claim);
    const worse = (place < NEAREST ? picks : picks.slice(-NEAREST)).map((pick) => {
      const [low, high] = signOf(settings) > 0 ? [pick, design] : [design, pick];
      const lead = estimator.lead(low, high);
      const margin = Math.min(widest, sure + UNSURE_SHARE * (sure + Math.max(0, lead.estimate)));
      const claim = claimOf([low, high], lead, margin);
      claim.isTied = misses.length === 0 && isTie(observed, lead, design, margin);
      return claim;
    });
    const isTied = worse.at(-1)?.isTied ?? false;
    return { design, worse: picks.length === keep ? worse : null, misses, isTied };
  });
  return {
    observed,
    estimators,
    counts,
    order,
    picks,
    base,
    tolerance: sure,
    bounds,
    rivals,
    estimates: [],
  };
}

/** Luck that makes a pick's figure look large must not widen its tolerance as well, so `sureBase` leaves that out. */
function basesOf(
  settings: SelectionSettings,
  estimator: Estimator,
  picks: readonly number[],
): { base: number; sureBase: number } {
  if (!isRelative(settings) || byRatio(settings) || picks.length === 0) return { base: 1, sureBase: 1 };
  let [base, sureBase] = [Infinity, Infinity];
  for (const pick of picks) {
    const estimate = estimator.estimate(pick) ?? 0;
    const level = estimator.level(pick, estimate < 0 ? -1 : 1);
    const least =
      level.error === null ? lowerBound(level, SURE_DEVIATE) : level.estimate - SURE_DEVIATE * level.error;
    base = Math.min(base, Math.abs(estimate));
    sureBase = Math.min(sureBase, Math.max(0, least ?? 0));
  }
  return { base, sureBase };
}

/** Noisy designs that match run by run are as good as each other, which any tolerance accepts. */
function isTie(
  { standings }: Observations,
  { isIdentical = false }: Lead,
  design: number,
  margin: number,
): boolean {
  return isIdentical && (margin === 0 || standings[design].constant !== null);
}

/**
 * By design: its metric, lower for better. Means over different numbers of runs differ mostly by shared luck,
 * so paired designs are each measured against the one with the most runs.
 */
function levelsOf({ problem, standings }: Observations, estimator: Estimator): number[] {
  const sign = signOf(problem.settings);
  const levels = standings.map((_, design) => sign * (estimator.estimate(design) ?? sign * Number.MAX_VALUE));
  if (!problem.paired) return levels;
  let anchor = 0;
  standings.forEach(({ scores }, design) => {
    if ((scores - standings[anchor].scores || levels[anchor] - levels[design]) > 0) anchor = design;
  });
  return standings.map(({ scores }, design) =>
    scores < 2
      ? standings[anchor].scores < 2
        ? levels[design]
        : Number.MAX_VALUE
      : design === anchor
        ? 0
        : sign * estimator.lead(anchor, design).estimate,
  );
}

function boundClaim(
  estimator: Estimator,
  constraint: Constraint,
  design: number,
): Contest['bounds'][number][number] {
  const bound = boundOf(constraint);
  const good = constraint.atLeast === undefined ? -1 : 1;
  const clearance = good * ((estimator.estimate(design) ?? bound) - bound);
  const side = clearance >= 0 ? good : -good;
  const level = estimator.level(design, side, side === good ? undefined : side * bound);
  return {
    seemsMet: clearance >= 0,
    miss: Math.min(Number.MAX_VALUE, -clearance / (constraint.tolerance || Math.abs(bound) || 1)),
    claim: claimOf([design, design], level, constraint.tolerance, side * bound),
  };
}

/** Here `z` is the normal deviate of the chance that the estimate is off by more than the tolerance on that side. */
function estimateClaims(estimator: Estimator, design: number, tolerance: number, isShare: boolean): Claim[] {
  return [1, -1].map((sign) => {
    const lead = estimator.level(design, sign);
    const { estimate, degrees, noise, runs, error } = lead;
    // A share must hold of the true value as well as of the estimate.
    const distance = isShare ? (tolerance * Math.abs(estimate)) / (1 + tolerance) : tolerance;
    const z = lead.tail
      ? -normalQuantile(Math.max(1e-300, Math.min(0.5, lead.tail(estimate - distance))))
      : lead.deviate(estimate - distance) * Math.sqrt(1 - 1.5 / (degrees + 1));
    return {
      designs: [design, design],
      noise,
      z: error === 0 ? 40 : z,
      zFar: 0,
      width: 0,
      runs,
      degrees,
      isTied: false,
    };
  });
}
