import { meanSquare, type Run } from '../simulation/run.ts';
import type { Metric } from '../spec/selection.ts';
import { Moments } from '../stats/moments.ts';
import type { Standing, Tracking } from './standing.ts';

/** A design's standing, kept up to date run by run in constant memory. */
export class Tally implements Standing {
  runs = 0;
  failedRuns = 0;
  values = 0;
  constant: number | null = null;
  private readonly metric: Metric;
  private readonly moments = new Moments();
  /** Values are pooled as distances from the first run's mean, so that a large offset costs no digits. */
  private origin = 0;
  private offset = 0;
  private squaredDeviations = 0;
  private lostShares = 0;
  private tracked: Moments | null = null;

  constructor(metric: Metric) {
    this.metric = metric;
  }

  /** Returns the run's score, or NaN if it has none. */
  add(run: Run): number {
    if (run.count === 0) {
      this.failedRuns++;
      return NaN;
    }
    const isFirst = this.runs++ === 0;
    if (isFirst) this.origin = run.mean;
    const added = this.pool(run);
    if (run.trackLoss !== undefined) this.track(run);
    if (this.metric !== 'sd') {
      const score = this.metric === 'rms' ? meanSquare(run) : run.mean;
      this.noteConstant(isFirst, score);
      this.moments.add(score);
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
    return this.metric === 'mean' && this.values === this.runs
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

  get tracking(): Tracking | undefined {
    if (!this.tracked) return undefined;
    const { count, mean, spread } = this.tracked;
    return {
      loss: this.lostShares / this.runs,
      level: count > 0 ? mean : null,
      error: count > 1 ? spread / Math.sqrt(count) : Infinity,
    };
  }

  /** Returns what the run adds to the pooled sum of squared deviations. */
  private pool({ count, mean, squaredDeviations }: Run): number {
    const distance = mean - this.origin - this.offset;
    const share = count / (this.values + count);
    const added = squaredDeviations + distance * distance * share * this.values;
    this.offset += distance * share;
    this.squaredDeviations += added;
    this.values += count;
    return added;
  }

  private track({ trackLoss = 0, trackedCount = 0, trackedSquares = 0 }: Run): void {
    this.lostShares += trackLoss;
    this.tracked ??= new Moments();
    if (trackedCount > 0) this.tracked.add(trackedSquares / trackedCount, trackedCount);
  }

  private noteConstant(isFirst: boolean, score: number): void {
    if (isFirst) this.constant = score;
    else if (this.constant !== score) this.constant = null;
  }
}
