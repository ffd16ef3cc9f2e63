import type { Summary } from '../simulation/run.ts';
import { Moments } from '../stats/moments.ts';
import type { Standing } from './standing.ts';

/**
 * How a run becomes one score: its mean, what it adds to the pooled sum of squared deviations, or any function of
 * it. With `isPooled`, a run weighs as much as it has values.
 */
export type Scoring = 'mean' | 'deviation' | { score(run: Summary): number; isPooled?: boolean };

/** A design's standing, kept up to date run by run in constant memory. */
export class Tally implements Standing {
  runs = 0;
  failedRuns = 0;
  values = 0;
  constant: number | null = null;
  private readonly scoring: Scoring;
  private readonly moments = new Moments();
  /** Values are pooled as distances from the first run's mean, so that a large offset costs no digits. */
  private origin = 0;
  private offset = 0;
  private squaredDeviations = 0;

  constructor(scoring: Scoring) {
    this.scoring = scoring;
  }

  /** Returns the run's score, or NaN if it has none. */
  add(run: Summary): number {
    if (run.count === 0) {
      this.failedRuns++;
      return NaN;
    }
    const isFirst = this.runs++ === 0;
    if (isFirst) this.origin = run.mean;
    const added = this.pool(run);
    const { scoring } = this;
    if (scoring !== 'deviation') {
      const score = scoring === 'mean' ? run.mean : scoring.score(run);
      this.noteConstant(isFirst, score);
      this.moments.add(score, scoring !== 'mean' && scoring.isPooled ? run.count : 1);
      return score;
    }
    this.noteConstant(isFirst, run.mean === this.origin ? run.squaredDeviations / run.count : NaN);
    // These scores average to the pooled variance exactly, and are independent for normal values (Helmert).
    const degrees = isFirst ? run.count - 1 : run.count;
    if (degrees === 0) return NaN;
    this.moments.add(added / degrees, degrees);
    return added / degrees;
  }

  get scores(): number {
    return this.moments.count;
  }

  get level(): number {
    return this.scoring === 'mean' && this.values === this.runs
      ? this.origin + this.offset
      : this.moments.mean;
  }

  get spread(): number {
    return this.moments.spread;
  }

  get above(): number {
    return Math.max(0, this.moments.greatest - this.moments.mean);
  }

  get below(): number {
    return Math.max(0, this.moments.mean - this.moments.least);
  }

  get mean(): number | null {
    return this.values > 0 ? this.origin + this.offset : null;
  }

  get variance(): number | null {
    return this.values > 1 ? this.squaredDeviations / (this.values - 1) : null;
  }

  /** Returns what the run adds to the pooled sum of squared deviations. */
  private pool({ count, mean, squaredDeviations }: Summary): number {
    const distance = mean - this.origin - this.offset;
    const share = count / (this.values + count);
    const added = squaredDeviations + distance * distance * share * this.values;
    this.offset += distance * share;
    this.squaredDeviations += added;
    this.values += count;
    return added;
  }

  private noteConstant(isFirst: boolean, score: number): void {
    if (isFirst) this.constant = score;
    else if (this.constant !== score) this.constant = null;
  }
}
