import type { Request } from '../../../core/selection/types.ts';
import { gapsIn, type Span } from '../../../core/simulation/blocks.ts';

/** Stored runs cost nothing to fetch, so they come this many at a time. */
const REPLAY_CHUNK = 4096;

/**
 * Decides which runs to order before the procedure asks for them. It expects the near future to be shared among the
 * designs as the recent past was. A wrong guess costs time only: results depend on consumed runs alone.
 */
export class Lookahead {
  private readonly stored: number[];
  private readonly ordered: number[];
  private readonly recent: Float64Array;
  /** Single runs that were ordered out of turn, by number. */
  private readonly early: Span[] = [];
  /** Until the procedure asks for a run that the log lacks, it may end without any. */
  private needsNewRuns = false;
  private recentTotal = 0;
  private askedTotal = 0;
  private outstanding = 0;

  constructor(stored: number[]) {
    this.stored = stored;
    this.ordered = stored.map(() => 0);
    this.recent = new Float64Array(stored.length);
  }

  noteAsked(batch: readonly Request[]): void {
    if (this.recentTotal > Math.max(60, this.askedTotal / 8)) {
      for (let design = 0; design < this.recent.length; design++) this.recent[design] /= 2;
      this.recentTotal /= 2;
    }
    for (const { design, runs } of batch) {
      this.recent[design] += runs;
      this.recentTotal += runs;
      this.askedTotal += runs;
    }
  }

  noteArrived(runs: number): void {
    this.outstanding -= runs;
  }

  /** The design's first run from this number on that is not yet ordered. */
  orderEarly(design: number, run: number): Span {
    const span = { design, first: Math.max(run, this.ordered[design]), count: 1 };
    while (this.early.some((other) => other.design === design && other.first === span.first)) span.first++;
    this.early.push(span);
    this.early.sort((a, b) => a.first - b.first);
    this.outstanding++;
    return span;
  }

  /** Tops the orders up to `capacity`: first what the procedure is waiting for, then what it will likely want. */
  plan(owed: readonly Request[], consumed: number[], capacity: number, budget: number): Span[] {
    const orders: Span[] = [];
    const orderUpTo = (design: number, end: number): void => {
      const first = this.ordered[design];
      const reach = this.needsNewRuns ? end : Math.min(end, this.stored[design]);
      const wanted = Math.min(reach - first, capacity - this.outstanding);
      if (wanted <= 0) return;
      const count = Math.max(wanted, Math.min(REPLAY_CHUNK, this.stored[design] - first));
      const taken = this.early.filter(
        (span) => span.design === design && span.first >= first && span.first < first + count,
      );
      orders.push(...gapsIn({ design, first, count }, taken));
      this.ordered[design] += count;
      this.outstanding += count - taken.length;
    };

    const promised = [...consumed];
    for (const { design, runs } of owed) {
      promised[design] += runs;
      this.needsNewRuns ||= promised[design] > this.stored[design];
      orderUpTo(design, promised[design]);
    }

    const room = capacity - this.outstanding;
    if (room <= 0) return orders;
    const endAt = (design: number, horizon: number): number =>
      promised[design] + Math.round((horizon * this.recent[design]) / this.recentTotal);
    const shortfall = (horizon: number): number =>
      this.ordered.reduce((sum, ordered, design) => sum + Math.max(0, endAt(design, horizon) - ordered), 0);

    // What lies within the horizon when the procedure stops goes unused, so it stays a small share of the whole.
    const reach = Math.min(8 * capacity, Math.max(2 * capacity, this.askedTotal / 12));
    let far = Math.min(reach, budget - this.askedTotal);
    // The nearest horizon that fills the room, so that the runs which are due first go first.
    for (let near = 0; far - near > 1 && shortfall(far) > room;) {
      const middle = (near + far) / 2;
      if (shortfall(middle) >= room) far = middle;
      else near = middle;
    }
    for (let design = 0; design < promised.length; design++) orderUpTo(design, endAt(design, far));
    return orders;
  }
}
