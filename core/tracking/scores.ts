import { LARGEST_VALUE, type Run, type Summary } from '../simulation/run.ts';
import type { State } from './route.ts';
import type { Track } from './track.ts';

/** Plain sums lose no digits here, since the values are sizes of errors and spread as widely as their mean. */
class Sums {
  count: number = 0;
  sum: number = 0;
  squares: number = 0;

  clear(): void {
    this.count = this.sum = this.squares = 0;
  }

  add(value: number, square: number): void {
    this.count++;
    this.sum += value;
    this.squares += square;
  }

  summary(): Summary {
    const { count, sum, squares } = this;
    const mean = count > 0 ? sum / count : 0;
    return { count, mean, squaredDeviations: Math.max(0, squares - sum * mean) };
  }
}

/** A run's outputs, gathered from every live track in every scan that is scored. */
export class Scores {
  private readonly distances: Sums = new Sums();
  private readonly velocities: Sums = new Sums();
  private readonly nees: Sums = new Sums();

  clear(): void {
    this.distances.clear();
    this.velocities.clear();
    this.nees.clear();
  }

  add(track: Track, truth: State, distance: number): void {
    const dx = track.x - truth.x;
    const dy = track.y - truth.y;
    this.distances.add(distance, dx * dx + dy * dy);

    const dvx = track.vx - truth.vx;
    const dvy = track.vy - truth.vy;
    const velocitySquare = dvx * dvx + dvy * dvy;
    const velocity = Math.sqrt(velocitySquare);
    if (velocity <= LARGEST_VALUE) this.velocities.add(velocity, velocitySquare);

    // The velocity's error, less what the position's implies, is independent of it, so the two parts add up.
    const leftX = dvx - track.slopeXX * dx - track.slopeXY * dy;
    const leftY = dvy - track.slopeYX * dx - track.slopeYY * dy;
    const nees = track.position.squaredDistance(dx, dy) + track.residual.squaredDistance(leftX, leftY);
    // A singular covariance has none.
    if (nees >= 0 && nees <= LARGEST_VALUE) this.nees.add(nees, nees * nees);
  }

  /** `error` pools the distances of live tracks with `lossDistance` for the rest of `count` scored places. */
  summarise(count: number, lossDistance: number, trackLoss: number): Run {
    const { count: trackedCount, sum, squares: trackedSquares } = this.distances;
    const tracked = this.distances.summary();
    const lostShare = (count - trackedCount) / count;
    const gap = lossDistance - tracked.mean;
    const mean = sum / count + lostShare * lossDistance;
    const squaredDeviations = tracked.squaredDeviations + trackedCount * lostShare * gap * gap;
    const outputs = {
      error: { count, mean, squaredDeviations },
      errorWhileTracked: { count: trackedCount, mean: 0, squaredDeviations: trackedSquares },
      velocityError: this.velocities.summary(),
      nees: this.nees.summary(),
      trackLoss: { count: 1, mean: trackLoss, squaredDeviations: 0 },
    };
    return { count, mean, squaredDeviations, trackLoss, trackedCount, trackedSquares, outputs };
  }
}
