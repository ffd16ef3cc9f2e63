import type { Sample } from './sample.ts';

/** Sums over the runs for which two designs both have a score. The first is `own`, and the second `other`. */
export class SharedRuns {
  count = 0;
  /** How many of them gave the two different scores. */
  differing = 0;
  otherLeast = Infinity;
  otherGreatest = -Infinity;
  /** Of `own`'s score minus `other`'s. */
  leastDifference = Infinity;
  greatestDifference = -Infinity;
  ownMean = 0;
  otherMean = 0;
  /** In each sample's `unit`. */
  private ownSquares = 0;
  private otherSquares = 0;
  private products = 0;
  private read = 0;
  private readonly own: Sample;
  private readonly other: Sample;

  constructor(own: Sample, other: Sample) {
    this.own = own;
    this.other = other;
  }

  get ownSpread(): number {
    return this.own.unit * Math.sqrt(this.ownSquares / (this.count - 1));
  }

  get otherSpread(): number {
    return this.other.unit * Math.sqrt(this.otherSquares / (this.count - 1));
  }

  get correlation(): number {
    const scale = Math.sqrt(this.ownSquares) * Math.sqrt(this.otherSquares);
    return scale > 0 ? Math.max(-1, Math.min(1, this.products / scale)) : 0;
  }

  catchUp(): this {
    const { own, other } = this;
    const [ownUnit, otherUnit] = [own.unit || 1, other.unit || 1];
    for (const end = Math.min(own.length, other.length); this.read < end; this.read++) {
      const mine = own.scores[this.read];
      const theirs = other.scores[this.read];
      if (Number.isNaN(mine + theirs)) continue;
      const ownStep = mine - this.ownMean;
      const otherStep = theirs - this.otherMean;
      const kept = this.count / ++this.count;
      this.ownMean += ownStep / this.count;
      this.otherMean += otherStep / this.count;
      const x = ownStep / ownUnit;
      const y = otherStep / otherUnit;
      this.ownSquares += kept * x * x;
      this.otherSquares += kept * y * y;
      this.products += kept * x * y;
      if (mine !== theirs) this.differing++;
      if (mine - theirs < this.leastDifference) this.leastDifference = mine - theirs;
      if (mine - theirs > this.greatestDifference) this.greatestDifference = mine - theirs;
      if (theirs < this.otherLeast) this.otherLeast = theirs;
      if (theirs > this.otherGreatest) this.otherGreatest = theirs;
    }
    return this;
  }
}

/** A design remembers its sums with this many others, so that a comparison costs only its new runs. */
const MOST_PARTNERS = 20;
const remembered = new WeakMap<Sample, Map<Sample, SharedRuns>>();

/** Null where failed or missing runs leave the two less than half of `own`'s in common. */
function sharedRuns(own: Sample, other: Sample): SharedRuns | null {
  let partners = remembered.get(own);
  if (!partners) remembered.set(own, (partners = new Map<Sample, SharedRuns>()));
  let shared = partners.get(other);
  if (!shared) {
    if (partners.size === MOST_PARTNERS) partners.delete(partners.keys().next().value!);
    partners.set(other, (shared = new SharedRuns(own, other)));
  }
  const { count } = shared.catchUp();
  return count >= 2 && 2 * count >= own.standing.scores ? shared : null;
}

export interface Pair {
  /** The design with fewer scores, and the one with more. */
  fewer: Sample;
  more: Sample;
  shared: SharedRuns;
}

export function pairOf(low: Sample, high: Sample): Pair | null {
  const [fewer, more] = high.standing.scores <= low.standing.scores ? [high, low] : [low, high];
  const shared = sharedRuns(fewer, more);
  return shared && { fewer, more, shared };
}

/** Whether two designs never differed: run by run where they are paired, and else because both are constant. */
export function areIdentical(low: Sample, high: Sample, pair: Pair | null): boolean {
  const { constant, level } = low.standing;
  if (pair)
    return (
      pair.shared.differing === 0 &&
      (pair.fewer.standing.constant === null || pair.more.standing.constant !== null)
    );
  return constant !== null && high.standing.constant !== null && level === high.standing.level;
}
