import { formatCount, formatNumber } from '../format.ts';
import { pastLimit } from './experiment-fields.ts';
import {
  gateProblem,
  TRACKER_LIMITS,
  type AssociationName,
  type Layout,
  type NoiseModel,
  type Sensor,
} from './tracker-fields.ts';
import { firstEnd, scansAlong, type Route } from './tracker-paths.ts';

/** Everything that one design's runs depend on. */
export interface Scenario {
  targets: number;
  /** With these, `layout` and `spacing` play no part, and `q` moves nothing. */
  paths?: Route[];
  layout: Layout;
  spacing: number;
  scans: number;
  warmupScans: number;
  dt: number;
  q: number;
  filterQ: number;
  noiseModel: NoiseModel;
  clutterDensity: number;
  detectionProbability: number;
  gateProbability: number;
  association: AssociationName;
  initialCovariance: number[][];
  lossDistance: number;
  sensors: Sensor[];
}

/** It is shown at the first of its `keys` that the design sets itself, or else at the first on the simulator. */
export interface ScenarioProblem {
  keys: string[];
  message: string;
}

export function scenarioProblems(scenario: Scenario): ScenarioProblem[] {
  const { targets, scans, sensors } = scenario;
  const problems = lengthProblems(scenario);
  if (targets * sensors.length > TRACKER_LIMITS.updatesPerScan) {
    const message = `targets × sensors ${pastLimit(TRACKER_LIMITS.updatesPerScan, 'updates a scan')}`;
    problems.push({ keys: ['targets'], message });
  }
  const updates = targets * scans * sensors.length;
  if (updates > TRACKER_LIMITS.updatesPerRun) {
    problems.push({
      keys: ['scans', 'targets'],
      message: `targets × scans × sensors is ${formatCount(updates)}, past the limit of ${formatCount(TRACKER_LIMITS.updatesPerRun)} updates a run; use fewer`,
    });
  }
  const message = gateProblem(scenario.gateProbability, sensors);
  if (message) problems.push({ keys: ['gateProbability'], message });
  return problems;
}

function lengthProblems({ paths, scans, warmupScans, dt }: Scenario): ScenarioProblem[] {
  const most = paths ? scansAlong(paths, dt) : Infinity;
  if (paths && (scans > most || most <= warmupScans)) {
    const { time, target } = firstEnd(paths);
    const ends = `route ${target + 1} ends at time ${formatNumber(time, 12)}`;
    return [
      most > warmupScans
        ? {
            keys: ['scans', 'dt', 'paths'],
            message: `${ends}, before scan ${scans} at time ${formatNumber(scans * dt, 12)}; lower scans to ${most}, or make the route longer`,
          }
        : {
            keys: ['warmupScans', 'dt', 'paths'],
            message: `${ends}, before any scan after the warm-up of ${warmupScans}; lower warmupScans or dt, or make the route longer`,
          },
    ];
  }
  if (warmupScans < scans) return [];
  return [
    {
      keys: ['warmupScans', 'scans'],
      message: `warmupScans (${warmupScans}) must be below scans (${scans}), or no scan is scored; lower warmupScans or raise scans`,
    },
  ];
}
