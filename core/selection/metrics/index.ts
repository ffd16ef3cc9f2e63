import type { Metric } from '../../spec/selection.ts';
import type { Sample } from '../sample.ts';
import { mean } from './mean.ts';
import { OWN_NOISE, unknownLead, type MetricRule, type Estimator, type EstimatorContext } from './metric.ts';
import { quantile } from './quantile.ts';
import { share } from './share.ts';
import { rms, sd } from './squares.ts';

export const METRIC_TABLE: Record<Metric, MetricRule> = { rms, sd, mean, share, quantile };

/** The metric's estimator, which it need only work out for designs with two scores or more. */
export function estimatorOf(samples: readonly Sample[], context: EstimatorContext): Estimator {
  const estimator = METRIC_TABLE[context.measure.metric].estimator(samples, context);
  const isShort = (design: number): boolean => samples[design].standing.scores < 2;
  return {
    overturningRate: estimator.overturningRate,
    estimate: (design) => (samples[design].standing.scores > 0 ? estimator.estimate(design) : null),
    interval: (design) => (isShort(design) ? null : estimator.interval(design)),
    level: (design, sign, bound) =>
      isShort(design) ? unknownLead(OWN_NOISE) : estimator.level(design, sign, bound),
    lead: (low, high) =>
      isShort(low) || isShort(high)
        ? unknownLead([Number(isShort(low)), Number(!isShort(low)), 0])
        : estimator.lead(low, high),
  };
}
