import type { Request } from '../../../core/selection/types.ts';
import type { Span } from '../../engine/pool/types.ts';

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

  /** Tops the orders up to `capacity`: first what the procedure is waiting for, then what it will likely want. */
  plan(owed: readonly Request[], consumed: number[], capacity: number, budget: number): Span[] {
    const orders: Span[] = [];
    const orderUpTo = (design: number, end: number): void => {
      const first = this.ordered[design];
      const wanted = Math.min(end - first, capacity - this.outstanding);
      if (wanted <= 0) return;
      const count = Math.max(wanted, Math.min(REPLAY_CHUNK, this.stored[design] - first));
      orders.push({ design, first, count });
      this.ordered[design] += count;
      this.outstanding += count;
    };

    const promised = [...consumed];
    for (const { design, runs } of owed) orderUpTo(design, (promised[design] += runs));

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
