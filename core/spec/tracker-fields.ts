import { z } from 'zod';
import { covarianceProblem, type Definiteness } from '../stats/covariance.ts';
import { countUpTo, limited, pastLimit } from './experiment-fields.ts';
import { probability } from './fields.ts';

export const TRACKER_LIMITS = {
  targets: 10_000,
  scans: 1_000_000,
  sensors: 100,
  /** Over all routes. */
  waypoints: 500_000,
  /** Targets × sensors: each such pair has random streams of its own. */
  updatesPerScan: 100_000,
  /** Targets × scans × sensors. */
  updatesPerRun: 100_000_000,
  /** A track whose gate expects more false measurements than this is lost. */
  clutterPerGate: 200,
  /** Pairs of a track and a measurement in its gate, in one update. */
  gatedPairs: 4_000_000,
  /** Measurements × 2^tracks in one cluster: the work of exact association. */
  clusterCells: 2 ** 26,
  /** Tracks × the measurements of the last update, in a track file. */
  betaCells: 10_000_000,
  /** Tracks × scans that a track file's result holds. */
  keptEstimates: 100_000,
  /** Points and gates in one replay. */
  replayItems: 100_000,
  /** Settings stay between 1/scale and scale, so that no product in the filter overflows. */
  scale: 1e30,
  /** The same for states, starting covariances and the loss distance, which follow from products of settings. */
  stateScale: 1e100,
} as const;

export const NOISE_MODELS = ['discrete', 'continuous'] as const;
export const LAYOUTS = ['parallel', 'crossing'] as const;
export const ASSOCIATIONS = ['jpda', 'pda', 'gnn'] as const;
export type NoiseModel = (typeof NOISE_MODELS)[number];
export type Layout = (typeof LAYOUTS)[number];
export type AssociationName = (typeof ASSOCIATIONS)[number];

/** A stored experiment leaves it out, so that it is the same model as one stored without the setting. */
export const DEFAULT_ASSOCIATION = 'jpda';

/** It misses a true measurement once in 10,000 looks. At the default, once in 100 is enough to lose tracks. */
export const WIDE_GATE = 0.9999;

/** The defaults that do not depend on other settings. */
export const TRACKER_DEFAULTS = {
  targets: 3,
  scans: 50,
  warmupScans: 10,
  dt: 1,
  q: 0.01,
  noiseModel: 'discrete',
  clutterDensity: 0.1,
  detectionProbability: 0.999,
  gateProbability: 0.99,
  layout: 'parallel',
  spacing: 100,
  association: DEFAULT_ASSOCIATION,
} as const;

/** The one that is ranked where the question names none. */
export const TRACKER_OUTPUT = 'error';

/** The settings whose place `paths` takes. */
export const REPLACED_BY_PATHS = ['targets', 'layout', 'spacing'] as const;

/** The default `lossDistance`, in steady RMS errors of the worst design. */
export const LOSS_DISTANCE_FACTOR = 20;

export function magnitude(
  noun: string,
  { mayBeZero = false, scale = TRACKER_LIMITS.scale as number } = {},
): z.ZodNumber {
  const least = Number(`1e-${Math.round(Math.log10(scale))}`);
  return z.number().refine((value) => (value >= least && value <= scale) || (mayBeZero && value === 0), {
    error: ({ input }) =>
      (input as number) > 0
        ? `${noun} must be within the limits of ${least} and ${scale}, got ${input}; use other units`
        : `${noun} must be ${mayBeZero ? 'at least' : 'above'} 0, got ${input}`,
  });
}

export const stateNumber = z.number().min(-TRACKER_LIMITS.stateScale).max(TRACKER_LIMITS.stateScale);

export function covarianceField(size: number, need: Definiteness): z.ZodType<number[][], number[][]> {
  const shape = `must be a ${size}×${size} matrix: a list of ${size} rows of ${size} numbers`;
  const row = limited(z.array(stateNumber, shape).min(size, shape), size, shape);
  return limited(z.array(row).min(size, shape), size, shape).superRefine((matrix, context) => {
    const problem = context.issues.length === 0 && covarianceProblem(matrix, need);
    if (problem) context.addIssue({ code: 'custom', message: problem });
  });
}

export function diagonal(variances: number[]): number[][] {
  return variances.map((variance, row) => variances.map((_, column) => (row === column ? variance : 0)));
}

const variance = magnitude('a variance');
const sensorCovariance = covarianceField(2, 'definite').superRefine((matrix, context) => {
  if (context.issues.length > 0) return;
  for (const axis of [0, 1]) {
    const message = variance.safeParse(matrix[axis][axis]).error?.issues[0].message;
    if (message) context.addIssue({ code: 'custom', message, path: [axis, axis] });
  }
});

/** The settings that a simulation and a track file share. */
export const filterFields = {
  q: magnitude('process noise', { mayBeZero: true }),
  noiseModel: z.enum(NOISE_MODELS),
  clutterDensity: magnitude('a clutter density', { mayBeZero: true }),
  detectionProbability: probability('a detection probability', { mayBeOne: true }),
  gateProbability: probability('a gate probability', { mayBeOne: true }),
  association: z.enum(ASSOCIATIONS),
};

const looking = {
  detectionProbability: filterFields.detectionProbability.optional(),
  /** It looks in scans n, 2n, 3n, … */
  every: countUpTo(TRACKER_LIMITS.scans, 'scans').optional(),
};

const PLACE = 'must be the two numbers [x, y]';
const coordinate = z.number().min(-TRACKER_LIMITS.scale).max(TRACKER_LIMITS.scale);
const radar = z.strictObject({
  kind: z.literal('radar'),
  position: limited(z.array(coordinate, PLACE).min(2, PLACE), 2, PLACE),
  rangeSigma: magnitude('a standard deviation'),
  bearingSigma: magnitude('a standard deviation').max(180, 'must be at most 180; it is in degrees'),
  clutterDensity: z
    .number({
      error: ({ input }) =>
        input === undefined
          ? 'is missing; a radar needs its own, in false measurements per unit of range × degree, or 0 for none'
          : undefined,
    })
    .pipe(filterFields.clutterDensity),
  maxRange: magnitude('a range').optional(),
  ...looking,
});

const cartesian = z.strictObject(
  {
    kind: z.literal('cartesian').optional(),
    noise: z.union([variance, sensorCovariance], 'must be a variance or a 2×2 covariance'),
    detectionProbability: looking.detectionProbability,
    clutterDensity: filterFields.clutterDensity.optional(),
    every: looking.every,
  },
  {
    error: (issue) =>
      issue.code === 'unrecognized_keys' && Object.hasOwn(radar.shape, issue.keys[0])
        ? 'is a setting of a radar; add "kind": "radar", or remove it'
        : undefined,
  },
);

const sensor = z.union(
  [variance, sensorCovariance, z.discriminatedUnion('kind', [cartesian, radar])],
  'a sensor is a variance, a 2×2 covariance, or {noise, …} or {"kind": "radar", …}',
);

export const sensorsField = limited(
  z.array(sensor).min(1, 'must list at least one sensor, such as [0.1]'),
  TRACKER_LIMITS.sensors,
  pastLimit(TRACKER_LIMITS.sensors, 'sensors'),
);

/** A sensor as a file writes it. */
export type SensorSpec = z.output<typeof sensor>;

export interface Detection {
  detectionProbability: number;
  clutterDensity: number;
}

export type Radar = z.output<typeof radar>;

/** What a sensor measures and how well, in one form whichever way it was written. */
export type Instrument =
  { kind?: undefined; noise: number[][]; every?: number } | Omit<Radar, keyof Detection>;

export type Sensor = Instrument & Detection;

export function resolveSensor<Defaults extends Partial<Detection>>(
  written: SensorSpec,
  defaults: Defaults,
): Instrument & { [Key in keyof Detection]: number | Defaults[Key] } {
  const own = typeof written === 'number' || Array.isArray(written) ? { noise: written } : written;
  const detectionProbability = own.detectionProbability ?? defaults.detectionProbability;
  const clutterDensity = own.clutterDensity ?? defaults.clutterDensity;
  if (own.kind === 'radar') return { ...own, detectionProbability };
  const [[xx, xy], [yx, yy]] = typeof own.noise === 'number' ? diagonal([own.noise, own.noise]) : own.noise;
  const shared = (xy + yx) / 2;
  const noise = [
    [xx, shared],
    [shared, yy],
  ];
  return { noise, detectionProbability, clutterDensity, ...(own.every && { every: own.every }) };
}

/** Without a gate, clutter would have to fill the whole plane. */
export function gateProblem(gateProbability: number, sensors: Sensor[]): string | null {
  return gateProbability === 1 && sensors.some(({ clutterDensity }) => clutterDensity > 0)
    ? '1 means no gate, which needs a clutterDensity of 0 for every sensor; lower it, to 0.9999 say, or set clutterDensity to 0'
    : null;
}
