import { inputError } from '../errors.ts';
import { DesignRuns, measuresOf } from '../selection/design-runs.ts';
import { observationsOf, estimatorsOf, type Observations } from '../selection/observations.ts';
import { sortedScores } from '../selection/metrics/sorted.ts';
import type { Problem } from '../selection/types.ts';
import { needsPool } from '../spec/calibration.ts';
import { isKind, problemOf, type ExperimentSpec } from '../spec/experiment.ts';
import type { Measure } from '../spec/selection.ts';
import type { SyntheticNoise } from '../spec/synthetic.ts';
import type { Pool } from './pool.ts';
import type { TrueValues } from './promises.ts';

export function syntheticValues(spec: ExperimentSpec): TrueValues {
  if (!isKind(spec, 'synthetic') || needsPool(spec)) {
    throw inputError('only synthetic designs have a known best; use a pool of runs', 'simulator.kind');
  }
  const { noise } = spec.simulator;
  return measuresOf(problemOf(spec)).map(({ metric }) => {
    const leastDegrees = metric === 'mean' ? 1 : 2;
    if (noise.kind === 'student-t' && noise.degrees <= leastDegrees) {
      throw inputError(
        `with ${noise.degrees} degrees the true ${metric} does not exist, so no design is best; give more than ${leastDegrees}`,
        'simulator.noise.degrees',
      );
    }
    return spec.designs.map(({ mean, sigma }) =>
      metric === 'mean' ? mean : Math.hypot(metric === 'rms' ? mean : 0, sigma * spreadOf(noise)),
    );
  });
}

/** All the runs of the pools, as one ranking would see them. */
export function poolObservations(pools: readonly Pool[], problem: Problem): Observations {
  const designs = pools.map((pool, design) => {
    const kept = new DesignRuns(problem);
    for (let run = 0; run < pool.size; run++) kept.add(pool.run(run));
    if (kept.runs >= 2 || (problem.settings.dropFailing && kept.failedRuns > 0)) return kept;
    throw inputError(
      `the pool holds fewer than 2 good runs of "${problem.designs[design]}"; mend its failures, or use a larger pool`,
    );
  });
  return observationsOf(problem, designs);
}

/** The truth of resampling from those runs. NaN for a design that gave no value. */
export function observedValues(observed: Observations): TrueValues {
  const estimators = estimatorsOf(observed);
  return measuresOf(observed.problem).map((measure, index) =>
    observed.samples[index].map((sample, design) =>
      measure.metric === 'quantile'
        ? exactQuantile(sortedScores(sample), measure)
        : (estimators[index].estimate(design) ?? NaN),
    ),
  );
}

const remembered = new WeakMap<readonly Pool[], { question: string; values: TrueValues }>();

/** The same, worked out once for all the chunks of a calibration. */
export function poolValues(pools: readonly Pool[], problem: Problem): TrueValues {
  const question = JSON.stringify(measuresOf(problem));
  const known = remembered.get(pools);
  if (known?.question === question) return known.values;
  const values = observedValues(poolObservations(pools, { ...problem, paired: false }));
  remembered.set(pools, { question, values });
  return values;
}

/** Resampling can give no value between two of the pool's, so neither can its quantile be one. */
function exactQuantile(values: Float64Array, { level = 0.5 }: Measure): number {
  return values[Math.max(0, Math.ceil(values.length * level - 1e-9) - 1)] ?? NaN;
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
