import type { Measure } from '../spec/selection.ts';
import { measuresOf, type DesignRuns } from './design-runs.ts';
import { estimatorOf } from './metrics/index.ts';
import type { Estimator } from './metrics/metric.ts';
import type { Sample } from './sample.ts';
import type { Standing } from './standing.ts';
import type { Problem } from './types.ts';

/** The runs so far of the designs that compete. The selection that owns it keeps it up to date. */
export interface Observations {
  problem: Problem;
  designs: readonly Pick<DesignRuns, 'runs' | 'failedRuns' | 'samples' | 'outputs' | 'tracking'>[];
  /** The ranked metric, then each constraint's. */
  measures: readonly (Measure & { output: string })[];
  /** By measure, then by design. */
  samples: readonly (readonly Sample[])[];
  /** Of the ranked metric. */
  standings: readonly Standing[];
  /** The runs were made beforehand, and not as the procedure asked. */
  isRecorded?: boolean;
  /** The standings come from summaries, which say nothing about the tails. */
  isSummary?: boolean;
}

export function observationsOf(problem: Problem, designs: Observations['designs']): Observations {
  const measures = measuresOf(problem);
  const samples = measures.map((_, measure) => designs.map((design) => design.samples[measure]));
  return { problem, designs, measures, samples, standings: samples[0].map(({ standing }) => standing) };
}

/** The ranked metric's estimator, then each constraint's. */
export function estimatorsOf({ problem, measures, samples }: Observations): Estimator[] {
  const { paired = false, outputs, settings } = problem;
  return measures.map((measure, index) => {
    const isBounded = !outputs || measure.output === outputs.default;
    const valueBound = isBounded && settings.rareEvents?.bad !== 0 ? problem.valueBound : undefined;
    return estimatorOf(samples[index], { measure, paired: paired && index === 0, valueBound });
  });
}
