import type { Standing } from './standing.ts';

/** How many of the highest and of the lowest scores are kept in order. */
const EXTREMES = 64;
/** Enough of the first scores to start a procedure again, where no comparison needs them all. */
const FIRST_SCORES = 128;

/** One design's scores for one metric of one output. */
export class Sample {
  readonly standing: Standing;
  /** By run number, with NaN where a run gave none. Only the first `length` are set. */
  scores = new Float64Array(0);
  length = 0;
  /** Every score has been 0 or 1. */
  isBinary = true;
  /** Of the scores, each with the same weight. */
  mean = 0;
  /** A power of two near the scores' size, so that their squares neither overflow nor vanish. */
  unit = 0;
  /** The most extreme first. */
  readonly highest: number[] = [];
  readonly lowest: number[] = [];
  private count = 0;
  private readonly keepsAll: boolean;

  constructor(standing: Standing, keepsAll: boolean) {
    this.standing = standing;
    this.keepsAll = keepsAll;
  }

  add(score: number): void {
    if (this.keepsAll || this.length < FIRST_SCORES) this.store(score);
    if (Number.isNaN(score)) return;
    if (score !== 0 && score !== 1) this.isBinary = false;
    if (!this.keepsAll) return;
    this.mean += (score - this.mean) / ++this.count;
    if (this.unit === 0 && score !== 0) this.unit = 2 ** Math.round(Math.log2(Math.abs(score)));
    insertExtreme(this.highest, score, 1);
    insertExtreme(this.lowest, score, -1);
  }

  /** How far the most extreme scores lie beyond a limit, above it (1) or below it (−1), as a part of the mean. */
  excessBeyond(limit: number, side: number): number {
    let sum = 0;
    for (const score of side > 0 ? this.highest : this.lowest) {
      if (side * (score - limit) <= 0) break;
      sum += score - limit;
    }
    return sum / this.count;
  }

  private store(score: number): void {
    if (this.length === this.scores.length) {
      const larger = new Float64Array(8 + Math.ceil(1.5 * this.length));
      larger.set(this.scores);
      this.scores = larger;
    }
    this.scores[this.length++] = score;
  }
}

function insertExtreme(extremes: number[], score: number, side: number): void {
  let place = extremes.length;
  if (place === EXTREMES && side * (score - extremes[--place]) <= 0) return;
  for (; place > 0 && side * (score - extremes[place - 1]) > 0; place--)
    extremes[place] = extremes[place - 1];
  extremes[place] = score;
}
