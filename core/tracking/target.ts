import type { Key } from '../random/key.ts';
import { Stream } from '../random/stream.ts';
import type { Route } from '../spec/tracker-paths.ts';
import type { Motion } from './motion.ts';
import type { Plan } from './plan.ts';
import { headingOf, legAt, placeOnLeg } from './route.ts';
import type { Track } from './track.ts';

/** Each target has a stream for each of these, so that no draw of one shifts the draws of another. */
const PURPOSES = { kick: 0, wander: 1, startingError: 2, sighting: 3, clutter: 4 } as const;

export function blankStream(): Stream {
  return new Stream(new Int32Array(4));
}

function seedStream(stream: Stream, key: Key, run: number, target: number, purpose: number): void {
  stream.reseed(key, run);
  stream.reseed(stream.state, target * 8 + purpose);
}

const ofRun = blankStream();

/** One sensor's streams, by target. */
export function seedSensor(sightings: Stream[], clutterCounts: Stream[], key: Key, run: number): void {
  ofRun.reseed(key, run);
  for (let target = 0; target < sightings.length; target++) {
    sightings[target].reseed(ofRun.state, target * 8 + PURPOSES.sighting);
    clutterCounts[target].reseed(ofRun.state, target * 8 + PURPOSES.clutter);
  }
}

const errors = blankStream();
const factor = new Float64Array(4);

/** The truth about one target. Its path depends on nothing that a sensor or the filter does. */
export class Target {
  x: number = 0;
  y: number = 0;
  vx: number = 0;
  vy: number = 0;
  private readonly index: number;
  private leg: number = 0;
  private readonly kicks: Stream = blankStream();
  private readonly wanders: Stream = blankStream();

  constructor(index: number) {
    this.index = index;
  }

  start(plan: Plan, run: number): void {
    const { paths, layout, spacing, scans } = plan.scenario;
    if (paths) {
      this.leg = 0;
      return this.follow(paths[this.index], 0);
    }
    this.rewind(plan, run);
    if (layout === 'parallel') {
      this.x = this.index * spacing;
      return;
    }
    // Walk the noisy path once to see where it ends up, then start that far back, so that all meet at the origin.
    for (let scan = 0; scan < scans / 2; scan++) this.move(plan.motion);
    const { x, y } = this;
    this.rewind(plan, run);
    this.x = -x;
    this.y = -y;
  }

  /** Goes on to where its route is at this time. */
  follow(route: Route, time: number): void {
    this.leg = legAt(route, time, this.leg);
    placeOnLeg(route, this.leg, time, this);
  }

  move({ dt, kickVariance, wanderVariance }: Motion): void {
    const spread = Math.sqrt(kickVariance);
    const kickX = spread * this.kicks.normal();
    const kickY = spread * this.kicks.normal();
    this.x += dt * (this.vx + kickX / 2);
    this.y += dt * (this.vy + kickY / 2);
    this.vx += kickX;
    this.vy += kickY;
    if (wanderVariance > 0) {
      this.x += Math.sqrt(wanderVariance) * this.wanders.normal();
      this.y += Math.sqrt(wanderVariance) * this.wanders.normal();
    }
  }

  /** Starts a track at this target plus a draw from the starting covariance. */
  startTrack(track: Track, plan: Plan, run: number): void {
    seedStream(errors, plan.targetKey, run, this.index, PURPOSES.startingError);
    track.copyCovariance(plan.start);
    track.x = this.x;
    track.y = this.y;
    track.residual.factor(factor);
    const velocityError = errors.normal();
    track.vx = this.vx + factor[0] * velocityError;
    track.vy = this.vy + factor[2] * velocityError + factor[3] * errors.normal();
    track.position.factor(factor);
    const positionError = errors.normal();
    track.shift(factor[0] * positionError, factor[2] * positionError + factor[3] * errors.normal());
  }

  private rewind({ scenario: { layout, targets }, targetKey }: Plan, run: number): void {
    seedStream(this.kicks, targetKey, run, this.index, PURPOSES.kick);
    seedStream(this.wanders, targetKey, run, this.index, PURPOSES.wander);
    this.x = this.y = 0;
    [this.vx, this.vy] = headingOf(layout, targets, this.index);
  }
}
