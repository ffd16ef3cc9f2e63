import { inputError } from '../errors.ts';
import type { Run } from '../simulation/run.ts';
import { isKind, type ExperimentSpec } from '../spec/experiment.ts';
import { LIMITS } from '../spec/limits.ts';
import { TRACKER_LIMITS, type Sensor } from '../spec/tracker-fields.ts';
import { createPlanner, type Plan } from './plan.ts';
import { Scene, type Observer } from './scene.ts';

export type Point = [x: number, y: number];

/** The ellipse (z − center)ᵀ·covariance⁻¹·(z − center) ≤ threshold. For a radar, z is [range, bearing]. */
export interface ReplayGate {
  track: number;
  center: Point;
  covariance: number[][];
  threshold: number;
}

export interface ReplayMeasurement {
  /** As its sensor reports it. */
  point: Point;
  /** The target that gave it, or null for clutter. */
  target: number | null;
}

/** One sensor's turn in one scan. There are no gates when `gateProbability` is 1, or when it did not look. */
export interface ReplayUpdate {
  gates: ReplayGate[];
  measurements: ReplayMeasurement[];
}

export interface ReplayScan {
  /** From 1. */
  scan: number;
  /** These three are by target, at the end of the scan. An estimate is null after the scan that lost its track. */
  truth: Point[];
  estimates: (Point | null)[];
  lost: boolean[];
  /** In processing order. Empty where a thinned replay had no room for them. */
  sensors: ReplayUpdate[];
}

/** One tracker run as plain JSON. */
export interface Replay {
  design: string;
  run: number;
  /** Exactly what the simulator scores for this run. */
  result: Run;
  lossDistance: number;
  warmupScans: number;
  totalScans: number;
  sensors: Sensor[];
  /** Whether scans were skipped at even steps, or later scans left without gates and measurements, to bound the size. */
  thinned: boolean;
  scans: ReplayScan[];
}

/** Plays run number `run` of the design at index `design` again, and records it. */
export function replayRun(spec: ExperimentSpec, design: number, run: number): Replay {
  if (!isKind(spec, 'tracker')) throw inputError('only the runs of the tracker can be replayed');
  requireIndex(design, spec.designs.length, 'design');
  requireIndex(run, LIMITS.runs, 'run');
  const plan = createPlanner(spec)(design, run);
  if (!plan)
    throw inputError('this run failed, since an uncertain input was drawn outside its limits', 'run');
  const { targets, scans: totalScans, warmupScans, lossDistance, sensors } = plan.scenario;
  const scans: ReplayScan[] = [];
  const result = new Scene(targets).play(plan, run, recordInto(scans, plan));
  const thinned = scans.length < totalScans || scans.some((scan) => scan.sensors.length === 0);
  const { name } = spec.designs[design];
  return { design: name, run, result, lossDistance, warmupScans, totalScans, sensors, thinned, scans };
}

function requireIndex(index: number, count: number, path: string): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw inputError(`must be a whole number from 0 to ${count - 1}, got ${index}`, path);
}

/** Half of the room goes to the paths, and half to gates and measurements. */
function recordInto(scans: ReplayScan[], { scenario, sensors }: Plan): Observer {
  let room = TRACKER_LIMITS.replayItems / 2;
  const stride = Math.ceil(scenario.scans / Math.floor(room / (2 * scenario.targets)));
  let scan = 1;
  let updates: ReplayUpdate[] = [];
  let wasLost: boolean[] = [];
  // Counted from the end, so that the last scan is always kept.
  const isKept = (): boolean => (scenario.scans - scan) % stride === 0;
  return {
    gatesOpened(sensor, gates) {
      if (!isKept() || room < 0) return;
      const open =
        scenario.gateProbability < 1 ? gates.filter(({ track, isOpen }) => isOpen && !track.lost) : [];
      room -= 1 + open.length;
      const recorded = open.map(({ index, centerX, centerY, covariance }): ReplayGate => ({
        track: index,
        center: [centerX, centerY],
        covariance: covariance.toRows(),
        threshold: sensors[sensor].model.threshold,
      }));
      updates.push({ gates: recorded, measurements: [] });
    },
    measured([x, y], target) {
      if (isKept() && --room >= 0) updates[updates.length - 1].measurements.push({ point: [x, y], target });
    },
    scanEnded(targets, tracks) {
      const lost = tracks.map((track) => track.lost);
      if (isKept()) {
        scans.push({
          scan,
          truth: targets.map(({ x, y }) => [x, y]),
          estimates: tracks.map(({ x, y }, index) =>
            wasLost[index] || !Number.isFinite(x + y) ? null : [x, y],
          ),
          lost,
          sensors: room >= 0 ? updates : [],
        });
      }
      updates = [];
      wasLost = lost;
      scan++;
    },
  };
}
