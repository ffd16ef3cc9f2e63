import type { Warning } from '../errors.ts';
import { formatCount } from '../format.ts';
import { contestOf } from '../selection/procedures/robust/contest.ts';
import { riskOf } from '../selection/procedures/robust/risk.ts';
import type { Problem } from '../selection/types.ts';
import { listNames } from '../selection/wording.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import type { Pool } from './pool.ts';
import { goodDesigns } from './promises.ts';
import { observedValues, poolObservations, syntheticValues } from './true-values.ts';

export interface Truth {
  /** Each design's true metric. */
  values: readonly number[];
  /** The designs that a right answer may hold, best first. */
  best: number[];
  warnings: Warning[];
}

/** A pool can answer the question itself if it is this sure. */
const POOL_CONFIDENCE = 0.95;
/** It tells the best from a design that counts as a wrong pick if they are this many standard errors apart. */
const POOL_DEVIATE = 2;

export function syntheticTruth(spec: ExperimentSpec): Truth {
  const truth = syntheticValues(spec);
  return { values: truth[0], best: goodDesigns(truth, spec.selection), warnings: [] };
}

/** The truth of resampling from these pools, one a design. */
export function poolTruth(pools: readonly Pool[], problem: Problem): Truth {
  const { settings, designs } = problem;
  const observed = poolObservations(pools, problem);
  const truth = observedValues(observed);
  const [values, best] = [truth[0], goodDesigns(truth, settings)];
  const isJudged = (design: number): boolean => !Number.isNaN(values[design]);
  const contest = contestOf(observed);
  const unclear = contestOf(observed, 0)
    .rivals.filter(
      ({ design, worse, misses }) =>
        isJudged(design) &&
        !best.includes(design) &&
        misses.length === 0 &&
        worse?.some(({ z }) => z < POOL_DEVIATE),
    )
    .map(({ design }) => designs[design]);
  const { confidence } = riskOf({
    ...contest,
    rivals: contest.rivals.filter(({ design }) => isJudged(design)),
  });
  if (unclear.length === 0 && confidence >= POOL_CONFIDENCE) return { values, best, warnings: [] };
  const size = pools.reduce((most, pool) => Math.max(most, pool.size), 0);
  const isPick = best.length > 0 && (unclear.length > 0 || !settings.constraints);
  const task = isPick
    ? `tell "${designs[best[0]]}" from ${unclear.length > 0 ? listNames(unclear) : 'its rivals'}`
    : 'answer the question';
  const message = `A pool of ${formatCount(size)} runs a design cannot itself ${task}. The figures hold for the pool, but the simulator's true ${isPick ? 'best' : 'answer'} may differ; use a larger pool.`;
  return { values, best, warnings: [{ code: 'small-pool', message }] };
}
