import { inputError } from '../../../core/errors.ts';
import { quote } from '../../../core/spec/parse.ts';
import type { ScoredRun } from '../../store/runs.ts';
import type { Store } from '../../store/store.ts';
import type { ExperimentRecord } from './types.ts';

export const RUN_CHOICES = ['worst', 'best', 'first'] as const;

/** Runs are independent, so a design's first ones are a fair sample of all. */
const SAMPLE_SIZE = 2000;
const MOST_DESIGNS = 20;

export interface ScoreSpread {
  design: string;
  /** How many of the design's `runs` the figures come from. */
  sampled: number;
  runs: number;
  /** The least score, the 5th, 25th, 50th, 75th and 95th percentiles, and the greatest. */
  quantiles: number[];
}

export function designIndex({ spec }: ExperimentRecord, name: string): number {
  const index = spec.designs.findIndex((design) => design.name === name);
  if (index < 0) throw inputError(`the experiment has no design named ${quote(name)}`, 'design');
  return index;
}

/** Consumed runs with their scores in the metric's own units: a run's RMS, its spread about the design's mean, or its mean. */
export function scoredRuns(
  store: Store,
  record: ExperimentRecord,
  name: string,
  choice: (typeof RUN_CHOICES)[number],
  limit: number,
): ScoredRun[] {
  const design = designIndex(record, name);
  const { metric, goal } = record.spec.selection;
  const mean = record.result?.designs.find((ranked) => ranked.name === name)?.mean ?? 0;
  const center = { rms: 0, sd: mean, mean: null }[metric];
  const order =
    choice === 'first' ? 'number' : (choice === 'worst') === (goal === 'min') ? 'highest' : 'lowest';
  const runs = store.runs.scores(record.id, {
    design,
    before: record.details?.consumed[design] ?? 0,
    center,
    order,
    limit,
  });
  return center === null ? runs : runs.map((run) => ({ ...run, score: Math.sqrt(run.score) }));
}

/** For the leading designs, best first. */
export function scoreSpreads(store: Store, record: ExperimentRecord): ScoreSpread[] {
  return (record.result?.designs ?? []).slice(0, MOST_DESIGNS).flatMap(({ name, runs }) => {
    const scores = Float64Array.from(
      scoredRuns(store, record, name, 'first', SAMPLE_SIZE),
      ({ score }) => score,
    ).sort();
    const quantiles = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1].map(
      (share) => scores[Math.round(share * (scores.length - 1))],
    );
    return scores.length === 0 ? [] : [{ design: name, sampled: scores.length, runs, quantiles }];
  });
}
