import { z } from 'zod';
import { covarianceProblem, type Definiteness } from '../stats/covariance.ts';
import { limited, pastLimit } from './experiment-fields.ts';
import { probability } from './fields.ts';

export const TRACKER_LIMITS = {
  targets: 10_000,
  scans: 1_000_000,
  sensors: 100,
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
  /** Points and gates in one replay. */
  replayItems: 100_000,
  /** Settings stay between 1/scale and scale, so that no product in the filter overflows. */
  scale: 1e30,
  /** The same for states, starting covariances and the loss distance, which follow from products of settings. */
  stateScale: 1e100,
} as const;

export const NOISE_MODELS = ['discrete', 'continuous'] as const;
export const LAYOUTS = ['parallel', 'crossing'] as const;
export type NoiseModel = (typeof NOISE_MODELS)[number];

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
} as const;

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
};

const sensor = z.union(
  [
    variance,
    sensorCovariance,
    z.strictObject({
      noise: z.union([variance, sensorCovariance], 'must be a variance or a 2×2 covariance'),
      detectionProbability: filterFields.detectionProbability.optional(),
      clutterDensity: filterFields.clutterDensity.optional(),
    }),
  ],
  'a sensor is a variance, a 2×2 covariance, or {noise, detectionProbability, clutterDensity}',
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

/** A sensor in one form, whichever way it was written. */
export interface Sensor extends Detection {
  noise: number[][];
}

export function resolveSensor<Defaults extends Partial<Detection>>(
  written: SensorSpec,
  defaults: Defaults,
): { noise: number[][] } & { [Key in keyof Detection]: number | Defaults[Key] } {
  const own = typeof written === 'number' || Array.isArray(written) ? { noise: written } : written;
  const [[xx, xy], [yx, yy]] = typeof own.noise === 'number' ? diagonal([own.noise, own.noise]) : own.noise;
  const shared = (xy + yx) / 2;
  return {
    noise: [
      [xx, shared],
      [shared, yy],
    ],
    detectionProbability: own.detectionProbability ?? defaults.detectionProbability,
    clutterDensity: own.clutterDensity ?? defaults.clutterDensity,
  };
}

/** Without a gate, clutter would have to fill the whole plane. */
export function gateProblem(gateProbability: number, sensors: Sensor[]): string | null {
  return gateProbability === 1 && sensors.some(({ clutterDensity }) => clutterDensity > 0)
    ? '1 means no gate, which needs a clutterDensity of 0 for every sensor; lower it, to 0.9999 say, or set clutterDensity to 0'
    : null;
}
