import type { Standing } from '../../standing.ts';

/** Past this many scores in all, later runs count as unpaired, which keeps memory bounded. */
const MOST_SCORES = 2 ** 21;
const LEAST_PAIRS = 10;
/** A correlation is believed only as far as this many standard errors below its estimate. */
const CAUTION = 2;
/** Designs whose spreads are further apart than this gain nothing from pairing, and their slope can overflow. */
const WIDEST_SCALE = 1e12;

/** What common random numbers say about a design that has fewer runs than its partner. */
export interface Regression {
  /** The design's level, corrected for the luck that its partner met in the same runs. */
  level: number;
  /** The share of the design's variance that the partner does not explain. */
  unexplained: number;
  /** The design's score moves this much for one unit of the partner's. */
  slope: number;
}

/** The scores of every design by run number; NaN where a run gave none. */
export class PairedScores {
  private readonly lists: number[][];
  private stored = 0;

  constructor(designs: number) {
    this.lists = Array.from({ length: designs }, () => []);
  }

  add(design: number, score: number): void {
    if (this.stored++ < MOST_SCORES) this.lists[design].push(score);
  }

  /** The control-variate estimate of `design` from `partner`, or null where pairing gains nothing. */
  regress(standings: readonly Standing[], design: number, partner: number): Regression | null {
    const own = standings[design];
    const other = standings[partner];
    const scale = own.spread / other.spread;
    if (!(scale > 1 / WIDEST_SCALE && scale < WIDEST_SCALE)) return null;
    const sums = standardSums(this.lists[design], own, this.lists[partner], other);
    const { pairs } = sums;
    if (pairs < LEAST_PAIRS) return null;
    const ownMean = sums.own / pairs;
    const otherMean = sums.other / pairs;
    // A failure outside the shared runs need not be a shared one, so no variance may fall below its whole value, 1.
    const ownVariance = Math.max(1, (sums.ownSquares - sums.own * ownMean) / (pairs - 1));
    const otherVariance = Math.max(1, (sums.otherSquares - sums.other * otherMean) / (pairs - 1));
    const covariance = (sums.products - sums.own * otherMean) / (pairs - 1);
    // One shared failure makes a perfect correlation, yet says nothing of the next. This is 1 then, and 3/n if Gaussian.
    const concentration = Math.min(1, sums.squaredProducts / sums.products ** 2);
    const most = Math.min(1 - 1e-9, Math.sqrt(1 - concentration ** 2));
    const seen = Math.min(most, covariance / Math.sqrt(ownVariance * otherVariance));
    if (!(seen > 0)) return null;
    const correlation = Math.tanh(Math.atanh(seen) - CAUTION / Math.sqrt(pairs - 3));
    const unexplained = ((1 - correlation ** 2) * own.scores) / pairs;
    if (correlation <= 0 || unexplained >= 1) return null;
    const slope = correlation * Math.sqrt(ownVariance / otherVariance);
    return {
      level: own.level + own.spread * (ownMean - slope * otherMean),
      unexplained,
      slope: slope * scale,
    };
  }
}

type Sums = Record<
  'pairs' | 'own' | 'other' | 'ownSquares' | 'otherSquares' | 'products' | 'squaredProducts',
  number
>;

/** Sums over the shared runs, with each score in its design's standard units. */
function standardSums(ownScores: number[], mine: Standing, otherScores: number[], theirs: Standing): Sums {
  const [ownLevel, ownUnit] = [mine.level, 1 / mine.spread];
  const [otherLevel, otherUnit] = [theirs.level, 1 / theirs.spread];
  const sums = {
    pairs: 0,
    own: 0,
    other: 0,
    ownSquares: 0,
    otherSquares: 0,
    products: 0,
    squaredProducts: 0,
  };
  const shared = Math.min(ownScores.length, otherScores.length);
  for (let run = 0; run < shared; run++) {
    const own = (ownScores[run] - ownLevel) * ownUnit;
    const other = (otherScores[run] - otherLevel) * otherUnit;
    if (Number.isNaN(own + other)) continue;
    sums.pairs++;
    sums.own += own;
    sums.other += other;
    sums.ownSquares += own * own;
    sums.otherSquares += other * other;
    sums.products += own * other;
    sums.squaredProducts += own * other * own * other;
  }
  return sums;
}
