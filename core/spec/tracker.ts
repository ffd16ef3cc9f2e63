import { z } from 'zod';
import type { Failure } from '../errors.ts';
import { formatCount } from '../format.ts';
import { steadyRms } from '../tracking/steady-state.ts';
import {
  countUpTo,
  fault,
  MOST_FAULTS,
  pastLimit,
  refuse,
  type Draft,
  type SimulatorSchema,
} from './experiment-fields.ts';
import type { Checked } from './parse.ts';
import {
  covarianceField,
  diagonal,
  filterFields,
  gateProblem,
  LAYOUTS,
  LOSS_DISTANCE_FACTOR,
  magnitude,
  resolveSensor,
  sensorsField,
  TRACKER_DEFAULTS,
  TRACKER_LIMITS,
  type Sensor,
} from './tracker-fields.ts';

const startingVariance = magnitude('a variance', { mayBeZero: true, scale: TRACKER_LIMITS.stateScale });

/** What a design may override. */
const shared = z.strictObject({
  targets: countUpTo(TRACKER_LIMITS.targets, 'targets'),
  scans: countUpTo(TRACKER_LIMITS.scans, 'scans'),
  warmupScans: z.int().nonnegative(),
  dt: magnitude('a time step'),
  ...filterFields,
  filterQ: filterFields.q,
  layout: z.enum(LAYOUTS),
  spacing: magnitude('a spacing', { mayBeZero: true }),
  initialCovariance: z
    .union(
      [startingVariance, covarianceField(4, 'semidefinite')],
      'must be one variance, or a 4×4 covariance of [x, ẋ, y, ẏ]',
    )
    .transform((given) => (typeof given === 'number' ? diagonal([given, given, given, given]) : given)),
});

const settings = z.strictObject({
  kind: z.literal('tracker'),
  ...shared.partial().shape,
  lossDistance: magnitude('a distance', { scale: TRACKER_LIMITS.stateScale }).optional(),
});

const design = z.strictObject({
  sensors: sensorsField,
  ...shared.partial().shape,
  lossDistance: z
    .never('must be the same for all designs, or their scores could not be compared; move it to "simulator"')
    .optional(),
});

type WrittenSettings = z.output<typeof settings>;
export type TrackerSettings = Required<WrittenSettings>;
export type TrackerSettingsInput = z.input<typeof settings>;
export type TrackerDesign = z.output<typeof design>;
export type TrackerDesignInput = z.input<typeof design>;

/** Everything that one design's runs depend on. */
export type Scenario = Omit<TrackerSettings, 'kind'> & { sensors: Sensor[] };

export function scenarioOf(simulator: TrackerSettings, own: TrackerDesign): Scenario {
  const merged = { ...simulator, ...own, lossDistance: simulator.lossDistance };
  return { ...merged, sensors: own.sensors.map((sensor) => resolveSensor(sensor, merged)) };
}

function resolve(
  written: WrittenSettings,
  drafts: Draft<TrackerDesign>[],
): Checked<{ simulator: TrackerSettings; designs: TrackerDesign[] }> {
  const given = withoutBlanks(written);
  const least = drafts.reduce((soFar, draft) => Math.min(soFar, leastVariance(draft.design)), Infinity);
  const startingCovariance = (dt: number): number[][] =>
    diagonal([least, least / (dt * dt), least, least / (dt * dt)]);
  const plain = { kind: given.kind, ...TRACKER_DEFAULTS, ...(given as Partial<TrackerSettings>) };
  const simulator: TrackerSettings = {
    ...plain,
    filterQ: given.filterQ ?? plain.q,
    initialCovariance: given.initialCovariance ?? startingCovariance(plain.dt),
    lossDistance: given.lossDistance ?? 0,
  };
  // A default that follows another setting must follow a design's own value of that setting.
  const designs = drafts.map((draft) => {
    const own = withoutBlanks(draft.design);
    if (own.q !== undefined && given.filterQ === undefined) own.filterQ ??= own.q;
    if (own.dt !== undefined && !given.initialCovariance)
      own.initialCovariance ??= startingCovariance(own.dt);
    return own;
  });

  const failures = new Map<string, Failure>();
  let worstRms = 0;
  for (const [index, own] of designs.entries()) {
    const scenario = scenarioOf(simulator, own);
    for (const { keys, message } of scenarioProblems(scenario)) {
      const key = keys.find((candidate) => candidate in own);
      const failure = fault(key ? drafts[index].pathOf(key) : ['simulator', keys[0]], message);
      failures.set(failure.message, failure);
    }
    if (failures.size >= MOST_FAULTS) break;
    // A filter without process noise never settles, so it counts as if it were matched.
    const filterQ = scenario.filterQ || scenario.q;
    if (scenario.q > 0) worstRms = Math.max(worstRms, steadyRms({ ...scenario, filterQ }));
  }
  if (failures.size > 0) return { ok: false, failures: [...failures.values()] };

  simulator.lossDistance ||= Math.min(LOSS_DISTANCE_FACTOR * worstRms, TRACKER_LIMITS.stateScale);
  if (simulator.lossDistance > 0) return { ok: true, value: { simulator, designs } };
  return refuse(
    ['simulator', 'lossDistance'],
    'is needed when q is 0, since the error then has no steady size to derive it from; give the distance at which a track counts as lost',
  );
}

/** Each problem is shown at the first of its `keys` that the design sets itself, or else on the simulator. */
function scenarioProblems(scenario: Scenario): { keys: string[]; message: string }[] {
  const { targets, scans, warmupScans, sensors } = scenario;
  const problems = [];
  if (warmupScans >= scans) {
    problems.push({
      keys: ['warmupScans', 'scans'],
      message: `warmupScans (${warmupScans}) must be below scans (${scans}), or no scan is scored; lower warmupScans or raise scans`,
    });
  }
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

function leastVariance({ sensors }: TrackerDesign): number {
  const noises = sensors.map((sensor) => resolveSensor(sensor, {}).noise);
  return Math.min(...noises.map((noise) => Math.min(noise[0][0], noise[1][1])));
}

/** A form leaves a cleared field as `undefined`, which must not hide the value that it falls back on. */
function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

export const trackerSchema: SimulatorSchema<WrittenSettings, TrackerDesign> = {
  settings,
  design,
  resolve,
  outputs: () => ({
    default: 'error',
    known: {
      error: {},
      errorWhileTracked: { rmsOnly: true, mayBeEmpty: true },
      velocityError: { mayBeEmpty: true },
      nees: { mayBeEmpty: true },
      trackLoss: {},
    },
  }),
};
