import { inputError, type Warning } from '../errors.ts';
import { formatCount } from '../format.ts';
import { assess } from '../selection/procedures/legacy/assessment.ts';
import { contestOf } from '../selection/procedures/legacy/contest.ts';
import { PairedScores } from '../selection/procedures/legacy/pairing.ts';
import { byRatio, estimateOf, leaderOf, signOf } from '../selection/standing.ts';
import { Tally } from '../selection/tally.ts';
import type { Problem } from '../selection/types.ts';
import { listNames } from '../selection/wording.ts';
import { asPool, type Pool } from './pool.ts';
import { isKind, type ExperimentSpec } from '../spec/experiment.ts';
import { toleranceOf, type SelectionSettings } from '../spec/selection.ts';
import type { SyntheticNoise } from '../spec/synthetic.ts';

export interface Truth {
  /** Each design's true metric. */
  values: number[];
  /** The best design and all within the tolerance of it, best first. */
  best: number[];
  warnings: Warning[];
}

/** A pool tells the best apart if it is this sure of it. */
const POOL_CONFIDENCE = 0.95;

export function syntheticTruth(spec: ExperimentSpec): Truth {
  if (!isKind(spec, 'synthetic')) {
    throw inputError('only synthetic designs have a known best; use a pool of runs', 'simulator.kind');
  }
  const { metric } = spec.selection;
  const { noise } = spec.simulator;
  const leastDegrees = metric === 'mean' ? 1 : 2;
  if (noise.kind === 'student-t' && noise.degrees <= leastDegrees) {
    throw inputError(
      `with ${noise.degrees} degrees the true ${metric} does not exist, so no design is best; give more than ${leastDegrees}`,
      'simulator.noise.degrees',
    );
  }
  const values = spec.designs.map(({ mean, sigma }) =>
    metric === 'mean' ? mean : Math.hypot(metric === 'rms' ? mean : 0, sigma * spreadOf(noise)),
  );
  return { values, best: goodDesigns(values, spec.selection), warnings: [] };
}

/** The truth of resampling from these packed runs, one array a design. */
export function poolTruth(given: readonly (Pool | Float64Array)[], problem: Problem): Truth {
  const pools = given.map(asPool);
  const { settings, designs } = problem;
  const tallies = pools.map(() => new Tally(settings.metric));
  const paired = problem.paired ? new PairedScores(pools.length) : null;
  const size = pools.reduce((most, pool) => Math.max(most, pool.size), 0);
  for (let run = 0; run < size; run++) {
    for (const [design, pool] of pools.entries()) {
      if (run >= pool.size) continue;
      const score = tallies[design].add(pool.run(run));
      paired?.add(design, score);
    }
  }
  const values = tallies.map((tally, design) => {
    if (tally.runs < 2) {
      throw inputError(
        `the pool holds fewer than 2 good runs of "${designs[design]}"; mend its failures, or use a larger pool`,
      );
    }
    return estimateOf(tally, settings) ?? 0;
  });
  const best = goodDesigns(values, settings);
  // The question is whether the pool's best is truly ahead of every design that counts as a wrong pick.
  const strict = { ...problem, settings: { ...settings, tolerance: 0 } };
  const contest = contestOf(strict, tallies, leaderOf(tallies, settings), paired);
  const { errors } = assess(contest);
  const isGood = new Set(best);
  const unclear = contest.duels
    .filter(({ rival, gap }) => !isGood.has(rival) && gap < 2 * errors[rival])
    .map(({ rival }) => designs[rival]);
  const isNoisy = assess(contestOf(problem, tallies, contest.leader, paired)).confidence < POOL_CONFIDENCE;
  if (unclear.length === 0 && !isNoisy) return { values, best, warnings: [] };
  const rivals = unclear.length > 0 ? listNames(unclear) : 'its rivals';
  const message = `A pool of ${formatCount(size)} runs a design cannot itself tell "${designs[best[0]]}" from ${rivals}. The figures hold for the pool, but the simulator's true best may differ; use a larger pool.`;
  return { values, best, warnings: [{ code: 'small-pool', message }] };
}

export function goodDesigns(values: readonly number[], settings: SelectionSettings): number[] {
  const sign = signOf(settings);
  const order = [...values.keys()].sort((a, b) => sign * (values[a] - values[b]));
  const best = values[order[0]];
  return order.filter((design) => {
    const allowed = toleranceOf(settings) * (byRatio(settings) ? Math.min(best, values[design]) : 1);
    // A design exactly at the tolerance is within it, whichever way its decimals round.
    return Math.abs(values[design] - best) <= allowed * (1 + 1e-9);
  });
}

function spreadOf(noise: SyntheticNoise): number {
  switch (noise.kind) {
    case 'normal':
      return 1;
    case 'student-t':
      return Math.sqrt(noise.degrees / (noise.degrees - 2));
    case 'contaminated':
      return Math.sqrt(1 - noise.share + noise.share * noise.scale ** 2);
  }
}
