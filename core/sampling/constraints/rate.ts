import type { Stream } from '../../random/stream.ts';
import type { Proposal } from './envelope.ts';
import { BATCH, type Judge } from './evaluate.ts';
import { width, type Box } from './interval.ts';
import { countHits } from './rejection.ts';

export interface Trial {
  proposal: Proposal;
  /** Where the trial left off. */
  stream: Stream;
  tries: number;
  hits: number;
}

/** The share of the candidates that lie in the region. */
export interface Rate {
  logRate: number;
  /** True when no point was found, so that `logRate` is only an upper estimate. */
  isCeiling: boolean;
}

const TRIES = 2 ** 20;
/** Operations on points that each of the two estimates may spend. */
const WORK = 2e8;
export const FEW_HITS = 20;

export function runTrial(proposal: Proposal, stream: Stream, mostTries = TRIES): Trial {
  const tries = Math.ceil(Math.min(mostTries, WORK / proposal.judge.cost));
  return { proposal, stream, tries, hits: countHits(proposal, stream, tries) };
}

export function estimateRate({ proposal: { judge, box }, stream, tries, hits }: Trial): Rate {
  const counted = { logRate: Math.log(hits / tries), isCeiling: false };
  if (hits >= FEW_HITS) return counted;
  const narrowed = narrowByLevels(judge, box, stream);
  if (hits > 0 && narrowed.isCeiling) return counted;
  // The count bounds the rate from above, whatever the walkers made of it.
  return { ...narrowed, logRate: Math.min(narrowed.logRate, Math.log((2 * hits + 3) / tries)) };
}

const WALKERS = 8 * BATCH;
const SURVIVING_SHARE = 0.25;
const MOVES = 20;
const MOST_LEVELS = 100;
/** A walker's move costs this many operations for each coordinate. */
const MOVE_COST = 2;

interface Walker {
  point: number[];
  violation: number;
}

/**
 * Subset simulation, for rates too small to count: keep the walkers that break the constraints least, let their copies
 * wander under that level, and repeat. The rate is the product of the shares kept.
 */
function narrowByLevels(judge: Judge, box: Box, stream: Stream): Rate {
  const levels = Math.min(MOST_LEVELS, WORK / (WALKERS * MOVES * (judge.cost + MOVE_COST * box.length)));
  const anywhere = (): number[] => box.map((range) => range[0] + width(range) * stream.uniform());
  let walkers = judged(judge, Array.from({ length: WALKERS }, anywhere));
  let logRate = 0;
  let stride = 0.3;
  for (let round = 0; ; round++) {
    walkers.sort((a, b) => a.violation - b.violation || 0);
    const level = Math.max(0, walkers[WALKERS * SURVIVING_SHARE - 1].violation);
    const survivors = walkers.filter(({ violation }) => violation <= level && violation < Infinity);
    if (survivors.length === 0) return { logRate, isCeiling: true };
    if (level === 0 || round >= levels) {
      const hits = survivors.filter(({ violation }) => violation <= 0).length;
      return { logRate: logRate + Math.log(Math.max(1, hits) / WALKERS), isCeiling: hits === 0 };
    }
    logRate += Math.log(survivors.length / WALKERS);
    walkers = walkers.map((_, index) => survivors[index % survivors.length]);
    for (let move = 0; move < MOVES; move++) {
      // Along one axis at a time, since in many dimensions a step along all is sure to cross some wall.
      const steps = walkers.map(({ point }) => {
        const axis = Math.floor(box.length * stream.uniform());
        return point.with(axis, point[axis] + stride * width(box[axis]) * stream.normal());
      });
      let taken = 0;
      for (const [index, step] of judged(judge, steps).entries()) {
        if (step.violation > level || step.violation === Infinity) continue;
        if (step.point.some((value, axis) => value < box[axis][0] || value > box[axis][1])) continue;
        walkers[index] = step;
        taken++;
      }
      // Walkers mix best when about a third of their steps succeed.
      stride *= Math.exp(2 * (taken / WALKERS - 0.3));
    }
  }
}

function judged(judge: Judge, points: number[][]): Walker[] {
  const walkers: Walker[] = [];
  for (let first = 0; first < points.length; first += BATCH) {
    for (const [axis, column] of judge.coordinates.entries()) {
      for (let index = 0; index < BATCH; index++) column[index] = points[first + index][axis];
    }
    judge
      .violations(BATCH)
      .forEach((violation, index) => walkers.push({ point: points[first + index], violation }));
  }
  return walkers;
}
