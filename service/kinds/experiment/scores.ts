import { inputError } from '../../../core/errors.ts';
import { unpackRun } from '../../../core/simulation/blocks.ts';
import { meanSquare, outputOf, outputsOf, type Summary } from '../../../core/simulation/run.ts';
import { outputTableOf } from '../../../core/spec/experiment.ts';
import { quote } from '../../../core/spec/parse.ts';
import type { Store } from '../../store/store.ts';
import { Log } from './log.ts';
import type { Analysis } from './types.ts';

export const RUN_CHOICES = ['worst', 'best', 'first', 'highest', 'lowest'] as const;

/** Runs are independent, so a design's first ones are a fair sample of all. */
export const SAMPLE_SIZE = 2000;
const MOST_DESIGNS = 20;

export interface ScoreQuery {
  design: string;
  choice: (typeof RUN_CHOICES)[number];
  limit: number;
  /** Scores the runs by their mean of this output, in place of the question's. */
  output?: string;
}

export interface ScoredRun {
  run: number;
  score: number;
  trackLoss: number | null;
}

export interface ScoreSpread {
  design: string;
  /** How many of the design's `runs` the figures come from. */
  sampled: number;
  runs: number;
  /** The least score, the 5th, 25th, 50th, 75th and 95th percentiles, and the greatest. */
  quantiles: number[];
}

export function designIndex({ spec }: Analysis, name: string): number {
  const index = spec.designs.findIndex((design) => design.name === name);
  if (index < 0) throw inputError(`the experiment has no design named ${quote(name)}`, 'design');
  return index;
}

/** In the metric's own units: a run's RMS, its spread about the design's mean, or its mean. */
function scorer({ spec, result }: Analysis, { design, output }: ScoreQuery): (summary: Summary) => number {
  const { known } = outputTableOf(spec);
  const metric = output === undefined ? spec.selection.metric : known[output]?.rmsOnly ? 'rms' : 'mean';
  if (metric !== 'rms' && metric !== 'sd') return ({ mean }) => mean;
  const center = metric === 'sd' ? (result?.designs.find(({ name }) => name === design)?.mean ?? 0) : 0;
  return (summary) => Math.sqrt(meanSquare({ ...summary, mean: summary.mean - center }));
}

/** Of the runs that the analysis used. */
export function scoredRuns(store: Store, analysis: Analysis, query: ScoreQuery): ScoredRun[] {
  const { spec, details } = analysis;
  const { choice, limit } = query;
  const design = designIndex(analysis, query.design);
  const usual = outputTableOf(spec).default;
  const output = query.output ?? spec.selection.output ?? usual;
  const scoreOf = scorer(analysis, query);
  const worst = spec.selection.goal === 'max' ? 1 : -1;
  const sign = { worst, best: -worst, highest: -1, lowest: 1, first: 0 }[choice];

  let kept: ScoredRun[] = [];
  const trim = (): ScoredRun[] => kept.sort((a, b) => sign * (a.score - b.score)).slice(0, limit);
  let bar = Infinity;
  for (const block of new Log(store, analysis).blocks(design, details?.consumed[design] ?? 0)) {
    for (let index = 0; index < block.count; index++) {
      const outputs = outputsOf(unpackRun(block, index, usual));
      const summary = outputOf(outputs, output);
      const score = scoreOf(summary);
      if (summary.count === 0 || sign * score >= bar) continue;
      const trackLoss = spec.simulator.kind === 'tracker' ? outputOf(outputs, 'trackLoss').mean : null;
      kept.push({ run: block.first + index, score, trackLoss });
    }
    if (kept.length < limit) continue;
    kept = trim();
    if (choice === 'first') break;
    bar = sign * kept.at(-1)!.score;
  }
  return trim();
}

/** For the leading designs, best first. */
export function scoreSpreads(store: Store, analysis: Analysis): ScoreSpread[] {
  return (analysis.result?.designs ?? []).slice(0, MOST_DESIGNS).flatMap(({ name: design, runs }) => {
    const sample = scoredRuns(store, analysis, { design, choice: 'first', limit: SAMPLE_SIZE });
    const scores = Float64Array.from(sample, ({ score }) => score).sort();
    const quantiles = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1].map(
      (share) => scores[Math.round(share * (scores.length - 1))],
    );
    return scores.length === 0 ? [] : [{ design, sampled: scores.length, runs, quantiles }];
  });
}
