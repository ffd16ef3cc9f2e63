import { poisson } from '../random/poisson.ts';
import type { Stream } from '../random/stream.ts';
import { drawEllipsoidPoint } from '../sampling/ellipsoid-point.ts';
import type { Run } from '../simulation/run.ts';
import { TRACKER_LIMITS } from '../spec/tracker-fields.ts';
import { Filter } from './filter.ts';
import type { Gate } from './gate.ts';
import { predict } from './motion.ts';
import type { Plan, SensorPlan } from './plan.ts';
import { Scores } from './scores.ts';
import { blankStream, seedStream, Target } from './target.ts';
import { Track } from './track.ts';

/** Sees a run as it happens, and changes nothing. Its arguments are reused, so it must copy what it keeps. */
export interface Observer {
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
  private readonly clutterPlaces: Stream = blankStream();
  private readonly point: Float64Array = new Float64Array(2);
  private readonly center: Float64Array = new Float64Array(2);
  private readonly gateFactor: Float64Array = new Float64Array(4);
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
    for (let scan = 0; scan < plan.scenario.scans; scan++) {
      for (let index = 0; index < targets.length; index++) {
        targets[index].move(plan.motion);
        if (!tracks[index].lost) predict(tracks[index], plan.filterMotion);
      }
      for (let place = 0; place < plan.sensors.length; place++) {
        const sensor = plan.sensors[place];
        filter.openGates(sensor.model, TRACKER_LIMITS.clutterPerGate);
        observer?.gatesOpened(place, filter.gates);
        this.sightTargets(sensor, this.sightings[place]);
        if (sensor.model.clutterScale > 0) this.scatterClutter(sensor, this.clutterCounts[place]);
        filter.update(sensor.model);
      }
      this.score(plan, scan >= plan.scenario.warmupScans);
      observer?.scanEnded(targets, tracks);
    }
    return this.summarise(plan);
  }

  private start(plan: Plan, run: number): void {
    this.filter.restart();
    this.scores.clear();
    for (const [index, target] of this.targets.entries()) {
      target.start(plan, run);
      target.startTrack(this.tracks[index], plan, run);
    }
    for (const [place, { key }] of plan.sensors.entries()) {
      const sightings = (this.sightings[place] ??= this.targets.map(blankStream));
      const clutterCounts = (this.clutterCounts[place] ??= this.targets.map(blankStream));
      for (let index = 0; index < sightings.length; index++) {
        seedStream(sightings[index], key, run, index, 'sighting');
        seedStream(clutterCounts[index], key, run, index, 'clutter');
      }
    }
  }

  /** A target goes on being measured after its track is lost, and its noise is drawn even when it is missed. */
  private sightTargets({ noiseFactor, detectionProbability }: SensorPlan, streams: Stream[]): void {
    const { targets, point } = this;
    for (let index = 0; index < targets.length; index++) {
      const stream = streams[index];
      const first = stream.normal();
      point[0] = targets[index].x + noiseFactor[0] * first;
      point[1] = targets[index].y + noiseFactor[2] * first + noiseFactor[3] * stream.normal();
      if (stream.uniform() > detectionProbability) continue;
      this.filter.admit(point, 0);
      this.observer?.measured(point, index);
    }
  }

  private scatterClutter({ model }: SensorPlan, streams: Stream[]): void {
    const { gates } = this.filter;
    for (let index = 0; index < gates.length; index++) {
      const gate = gates[index];
      if (gate.track.lost) continue;
      const count = poisson(streams[index], model.clutterScale * gate.size);
      if (count === 0) continue;
      // The places branch off, so that the counts of later scans stay in step between designs.
      this.clutterPlaces.reseed(streams[index].state, 0);
      gate.covariance.factor(this.gateFactor, model.threshold);
      this.fillGate(gate, count);
    }
  }

  private fillGate(gate: Gate, count: number): void {
    const { point, center } = this;
    center[0] = gate.track.x;
    center[1] = gate.track.y;
    for (let drawn = 0; drawn < count; drawn++) {
      drawEllipsoidPoint(this.clutterPlaces, center, this.gateFactor, point);
      // An earlier gate has filled its own area already; keeping this point would double the density there.
      if (this.filter.admit(point, gate.index)) this.observer?.measured(point, null);
    }
  }

  private score({ scenario: { lossDistance } }: Plan, counts: boolean): void {
    const { targets, tracks } = this;
    for (let index = 0; index < targets.length; index++) {
      if (tracks[index].lost) continue;
      const dx = tracks[index].x - targets[index].x;
      const dy = tracks[index].y - targets[index].y;
      if (!(Math.sqrt(dx * dx + dy * dy) <= lossDistance)) this.filter.lose(this.filter.gates[index]);
      else if (counts) this.scores.add(tracks[index], targets[index]);
    }
  }

  private summarise({ scenario: { targets, scans, warmupScans, lossDistance } }: Plan): Run {
    const trackLoss = this.tracks.filter(({ lost }) => lost).length / targets;
    return this.scores.summarise(targets * (scans - warmupScans), lossDistance, trackLoss);
  }
}
