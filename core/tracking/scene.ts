import { poisson } from '../random/poisson.ts';
import type { Stream } from '../random/stream.ts';
import type { Run } from '../simulation/run.ts';
import { TRACKER_LIMITS } from '../spec/tracker-fields.ts';
import { Clutter } from './clutter.ts';
import { Filter } from './filter.ts';
import type { Gate } from './gate.ts';
import { predict } from './motion.ts';
import type { Plan, SensorPlan } from './plan.ts';
import { Scores } from './scores.ts';
import { blankStream, seedSensor, Target } from './target.ts';
import { Track } from './track.ts';

/** Sees a run as it happens, and changes nothing. Its arguments are reused, so it must copy what it keeps. */
export interface Observer {
  /** A sensor that does not look in this scan has no gates. */
  gatesOpened(sensor: number, gates: readonly Gate[]): void;
  /** `target` is null for clutter. */
  measured(point: Float64Array, target: number | null): void;
  scanEnded(targets: readonly Target[], tracks: readonly Track[]): void;
}

/** Targets, sensors and the filter that follows them. One scene serves every design with that many targets. */
export class Scene {
  readonly targets: Target[];
  private readonly tracks: Track[];
  private readonly filter: Filter;
  /** By sensor, then target: detection and noise, and how much clutter falls in that target's gate. */
  private readonly sightings: Stream[][] = [];
  private readonly clutterCounts: Stream[][] = [];
  private readonly clutter: Clutter = new Clutter();
  private readonly point: Float64Array = new Float64Array(2);
  private observer: Observer | null = null;
  private readonly scores: Scores = new Scores();

  constructor(targets: number) {
    this.targets = Array.from({ length: targets }, (_, index) => new Target(index));
    this.tracks = this.targets.map(() => new Track());
    this.filter = new Filter(this.tracks);
  }

  play(plan: Plan, run: number, observer: Observer | null = null): Run {
    const { targets, tracks, filter } = this;
    this.observer = observer;
    this.start(plan, run);
    const { paths, dt, scans, warmupScans, lossDistance } = plan.scenario;
    for (let scan = 1; scan <= scans; scan++) {
      for (let index = 0; index < targets.length; index++) {
        if (paths) targets[index].follow(paths[index], scan * dt);
        else targets[index].move(plan.motion);
        if (!tracks[index].lost) predict(tracks[index], plan.filterMotion);
      }
      for (let place = 0; place < plan.sensors.length; place++) {
        const sensor = plan.sensors[place];
        if (sensor.every > 1 && scan % sensor.every !== 0) {
          this.rest(place);
          continue;
        }
        filter.openGates(sensor.model, TRACKER_LIMITS.clutterPerGate);
        observer?.gatesOpened(place, filter.gates);
        this.sightTargets(sensor, this.sightings[place]);
        if (sensor.model.clutterScale > 0) this.scatterClutter(sensor, this.clutterCounts[place]);
        filter.update(sensor.model);
      }
      this.score(lossDistance, scan > warmupScans);
      observer?.scanEnded(targets, tracks);
    }
    return this.summarise(plan);
  }

  private start(plan: Plan, run: number): void {
    this.filter.restart(plan.scenario.association);
    this.scores.clear();
    for (const [index, target] of this.targets.entries()) {
      target.start(plan, run);
      target.startTrack(this.tracks[index], plan, run);
    }
    for (const [place, { key }] of plan.sensors.entries()) {
      const sightings = (this.sightings[place] ??= this.targets.map(blankStream));
      const clutterCounts = (this.clutterCounts[place] ??= this.targets.map(blankStream));
      seedSensor(sightings, clutterCounts, key, run);
    }
  }

  /** A sensor that does not look still draws, so that designs with other scan rates share its luck. */
  private rest(place: number): void {
    this.observer?.gatesOpened(place, []);
    for (const stream of this.sightings[place]) {
      stream.normal();
      stream.normal();
      stream.uniform();
    }
    for (const stream of this.clutterCounts[place]) stream.uniform();
  }

  /** A target goes on being measured after its track is lost, and its noise is drawn even when it is missed. */
  private sightTargets({ model, noiseFactor, detectionProbability }: SensorPlan, streams: Stream[]): void {
    const { targets, point } = this;
    const { curved } = model;
    for (let index = 0; index < targets.length; index++) {
      const stream = streams[index];
      point[0] = targets[index].x;
      point[1] = targets[index].y;
      if (curved) curved.measure(point[0], point[1], point);
      const isInRange = !curved || point[0] <= curved.most;
      const first = stream.normal();
      point[0] += noiseFactor[0] * first;
      point[1] = point[1] + noiseFactor[2] * first + noiseFactor[3] * stream.normal();
      if (stream.uniform() > detectionProbability || !isInRange) continue;
      this.filter.admit(point, 0);
      this.observer?.measured(point, index);
    }
  }

  private scatterClutter({ model }: SensorPlan, streams: Stream[]): void {
    const { filter, clutter, point } = this;
    for (let index = 0; index < filter.gates.length; index++) {
      const gate = filter.gates[index];
      if (gate.track.lost) continue;
      const count = poisson(streams[index], gate.clutter);
      if (count === 0) continue;
      clutter.aim(gate, model, streams[index]);
      for (let drawn = 0; drawn < count; drawn++) {
        // An earlier gate has filled its own area already; keeping this point would double the density there.
        if (clutter.draw(gate, model, point) && filter.admit(point, index))
          this.observer?.measured(point, null);
      }
    }
  }

  private score(lossDistance: number, counts: boolean): void {
    const { targets, tracks } = this;
    for (let index = 0; index < targets.length; index++) {
      if (tracks[index].lost) continue;
      const dx = tracks[index].x - targets[index].x;
      const dy = tracks[index].y - targets[index].y;
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (!(distance <= lossDistance)) this.filter.lose(this.filter.gates[index]);
      else if (counts) this.scores.add(tracks[index], targets[index], distance);
    }
  }

  private summarise({ scenario: { targets, scans, warmupScans, lossDistance } }: Plan): Run {
    const trackLoss = this.tracks.filter(({ lost }) => lost).length / targets;
    return this.scores.summarise(targets * (scans - warmupScans), lossDistance, trackLoss);
  }
}
