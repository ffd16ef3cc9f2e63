import { z } from 'zod';
import type { Failure } from '../errors.ts';
import { startingVarianceOf, worstSteadyRms } from '../tracking/accuracy.ts';
import {
  countUpTo,
  fault,
  MOST_FAULTS,
  refuse,
  type Draft,
  type SimulatorSchema,
} from './experiment-fields.ts';
import type { Checked } from './parse.ts';
import {
  covarianceField,
  DEFAULT_ASSOCIATION,
  diagonal,
  filterFields,
  LAYOUTS,
  LOSS_DISTANCE_FACTOR,
  magnitude,
  REPLACED_BY_PATHS,
  resolveSensor,
  sensorsField,
  TRACKER_DEFAULTS,
  TRACKER_LIMITS,
  TRACKER_OUTPUT,
} from './tracker-fields.ts';
import { pathsField, scansAlong, type Route } from './tracker-paths.ts';
import { scenarioProblems, type Scenario, type ScenarioProblem } from './tracker-scenario.ts';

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
  paths: pathsField,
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
  /** The r of the default `initialCovariance`. Only that covariance is stored. */
  initialVariance: startingVariance.optional(),
});

const design = z.strictObject({
  sensors: sensorsField,
  ...shared.partial().shape,
  lossDistance: z
    .never('must be the same for all designs, or their scores could not be compared; move it to "simulator"')
    .optional(),
});

type WrittenSettings = z.output<typeof settings>;
type Unstored = 'paths' | 'layout' | 'spacing' | 'association';
export type TrackerSettings = Required<Omit<WrittenSettings, Unstored | 'initialVariance'>> &
  Pick<WrittenSettings, Unstored>;
export type TrackerSettingsInput = z.input<typeof settings>;
export type TrackerDesign = z.output<typeof design>;
export type TrackerDesignInput = z.input<typeof design>;

export function scenarioOf(simulator: TrackerSettings, own: TrackerDesign): Scenario {
  const merged = { ...simulator, ...own };
  return Object.assign(merged, {
    targets: merged.paths?.length ?? merged.targets,
    layout: merged.layout ?? TRACKER_DEFAULTS.layout,
    spacing: merged.spacing ?? TRACKER_DEFAULTS.spacing,
    association: merged.association ?? DEFAULT_ASSOCIATION,
    lossDistance: simulator.lossDistance,
    sensors: own.sensors.map((sensor) => resolveSensor(sensor, merged)),
  });
}

export function startingCovariance(variance: number, dt: number): number[][] {
  return diagonal([variance, variance / (dt * dt), variance, variance / (dt * dt)]);
}

/** Without `scans`, a run lasts as long as every route does. */
export function defaultScans(paths: Route[] | undefined, dt: number): number {
  return paths ? Math.max(1, Math.min(scansAlong(paths, dt), TRACKER_LIMITS.scans)) : TRACKER_DEFAULTS.scans;
}

function resolve(
  written: WrittenSettings,
  drafts: Draft<TrackerDesign>[],
): Checked<{ simulator: TrackerSettings; designs: TrackerDesign[] }> {
  const { initialVariance, ...given } = withoutBlanks(written);
  const simulator = withDefaults(given);
  // A default that follows another setting must follow a design's own value of that setting.
  const designs = drafts.map((draft) => {
    const own = withoutBlanks(draft.design);
    if (own.q !== undefined && given.filterQ === undefined) own.filterQ ??= own.q;
    const paths = own.paths ?? given.paths;
    if (paths && (own.paths || own.dt) && !given.scans)
      own.scans ??= defaultScans(paths, own.dt ?? simulator.dt);
    return own;
  });

  const scenarios = designs.map((own) => scenarioOf(simulator, own));
  const failures = new Map<string, Failure>();
  for (const [index, own] of designs.entries()) {
    for (const { keys, message } of [...besidePaths(given, own), ...scenarioProblems(scenarios[index])]) {
      const key = keys.find((candidate) => candidate in drafts[index].design);
      const failure = fault(key ? drafts[index].pathOf(key) : ['simulator', keys[0]], message);
      failures.set(failure.message, failure);
    }
    if (failures.size >= MOST_FAULTS) break;
  }
  if (failures.size > 0) return { ok: false, failures: [...failures.values()] };

  if (!given.initialCovariance) {
    const variance = initialVariance ?? Math.min(...scenarios.map(startingVarianceOf));
    simulator.initialCovariance = startingCovariance(variance, simulator.dt);
    for (const own of designs) if (own.dt) own.initialCovariance ??= startingCovariance(variance, own.dt);
  }
  simulator.lossDistance ||= Math.min(
    LOSS_DISTANCE_FACTOR * Math.max(...scenarios.map(worstSteadyRms)),
    TRACKER_LIMITS.stateScale,
  );
  if (simulator.lossDistance > 0) return { ok: true, value: { simulator, designs } };
  return refuse(
    ['simulator', 'lossDistance'],
    'is needed when q is 0, since the error then has no steady size to derive it from; give the distance at which a track counts as lost',
  );
}

/** The two defaults that depend on the designs are left empty. */
function withDefaults(given: Omit<WrittenSettings, 'initialVariance'>): TrackerSettings {
  const plain = { kind: given.kind, ...TRACKER_DEFAULTS, ...(given as Partial<TrackerSettings>) };
  const simulator: TrackerSettings = {
    ...plain,
    targets: given.paths?.length ?? plain.targets,
    scans: given.scans ?? defaultScans(given.paths, plain.dt),
    filterQ: given.filterQ ?? plain.q,
    initialCovariance: given.initialCovariance ?? [],
    lossDistance: given.lossDistance ?? 0,
  };
  if (simulator.association === DEFAULT_ASSOCIATION) delete simulator.association;
  if (given.paths) for (const key of ['layout', 'spacing'] as const) delete simulator[key];
  return simulator;
}

/** Routes take the place of these settings, so one that is given beside them would be ignored. */
function besidePaths(given: WrittenSettings, own: TrackerDesign): ScenarioProblem[] {
  const paths = own.paths ?? given.paths;
  const stated = own.paths ? own : { ...given, ...own };
  return REPLACED_BY_PATHS.filter(
    (key) => paths && stated[key] !== undefined && !(key === 'targets' && stated[key] === paths.length),
  ).map((key) => ({
    keys: [key],
    message: 'has no effect beside "paths", which gives the targets; remove it',
  }));
}

/** A form leaves a cleared field as `undefined`, which must not hide the value that it falls back on. */
function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

export const trackerSchema: SimulatorSchema<WrittenSettings, TrackerDesign> = {
  settings,
  design,
  resolve,
  problem: (simulator, own) => scenarioProblems(scenarioOf(simulator as TrackerSettings, own))[0]?.message,
  outputs: () => ({
    default: TRACKER_OUTPUT,
    known: {
      error: {},
      errorWhileTracked: { rmsOnly: true, mayBeEmpty: true },
      velocityError: { mayBeEmpty: true },
      nees: { mayBeEmpty: true },
      trackLoss: {},
    },
  }),
};
