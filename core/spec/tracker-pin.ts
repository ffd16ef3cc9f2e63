import { isObject } from './experiment-fields.ts';
import type { TrackerSpec } from './experiment.ts';
import { defaultScans, startingCovariance } from './tracker.ts';

type Fields = Record<string, unknown>;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * An experiment's input, with the defaults that depend on the set of designs held at those of `saved`.
 * Where its simulator is the saved one, the defaults that followed a design's own settings do so again.
 */
export function pinTracker(input: Fields, saved: TrackerSpec): Fields {
  if (!isObject(input.simulator) || input.simulator.kind !== 'tracker') return input;
  const simulator = { ...input.simulator };
  const followers = followersOf(saved);
  if (Object.entries(saved.simulator).every(([key, value]) => isSame(value, simulator[key]))) {
    for (const key of followers) delete simulator[key];
  }
  const { lossDistance, initialCovariance } = saved.simulator;
  simulator.lossDistance ??= lossDistance;
  if (followers.includes('initialCovariance')) simulator.initialVariance ??= initialCovariance[0][0];
  else simulator.initialCovariance ??= initialCovariance;
  return { ...input, simulator };
}

/** The stored settings that are what their defaults would be, on the simulator and in every design. */
function followersOf({ simulator, designs }: TrackerSpec): string[] {
  const { q, filterQ, dt, initialCovariance, paths, scans } = simulator;
  const follows = {
    filterQ: filterQ === q && designs.every((own) => own.q === undefined || own.filterQ !== undefined),
    initialCovariance:
      isSame(initialCovariance, startingCovariance(initialCovariance[0][0], dt)) &&
      designs.every((own) => !own.dt || own.initialCovariance),
    scans:
      scans === defaultScans(paths, dt) &&
      designs.every((own) => !(own.paths || (paths && own.dt)) || own.scans),
  };
  return Object.entries(follows).flatMap(([key, isFollower]) => (isFollower ? key : []));
}
