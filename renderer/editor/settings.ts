/** The words for each setting. Its default and its limits come from the schemas. */
import { commandSchema } from '../../core/spec/command.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { syntheticSchema, type SyntheticNoise } from '../../core/spec/synthetic.ts';
import { LOSS_DISTANCE_FACTOR } from '../../core/spec/tracker-fields.ts';
import { choicesOf, type Choice } from '../ui/field.ts';
import { fieldsOr, listOr } from './paths.ts';

export interface Setting {
  key: string;
  label: string;
  help?: string;
  integer?: boolean;
  choices?: Choice<string>[];
  /** Kept out of sight until it is wanted. */
  folded?: boolean;
}

export const SIMULATORS: (Choice<SimulatorKind> & { help: string })[] = [
  {
    value: 'tracker',
    label: 'Tracker',
    help: 'Sensors follow targets through clutter.',
  },
  {
    value: 'synthetic',
    label: 'Synthetic',
    help: 'Known noise, so the true best is known.',
  },
  {
    value: 'command',
    label: 'Your program',
    help: 'A program of your own makes each run.',
  },
];

export const DETECTION: Setting[] = [
  {
    key: 'detectionProbability',
    label: 'Detection probability',
    help: 'The chance that a sensor sees a target in a scan.',
  },
  {
    key: 'clutterDensity',
    label: 'Clutter density',
    help: 'False measurements per unit area, per sensor and scan.',
  },
];

export const EVERY: Setting = {
  key: 'every',
  label: 'Looks every',
  integer: true,
  help: 'In scans: 3 looks in every third.',
};

export const RADAR: Setting[] = [
  { key: 'rangeSigma', label: 'Range sigma', help: 'A standard deviation, in the scene’s unit of length.' },
  { key: 'bearingSigma', label: 'Bearing sigma', help: 'A standard deviation, in degrees.' },
  { key: 'clutterDensity', label: 'Clutter density', help: 'False measurements per unit of range × degree.' },
  { key: 'maxRange', label: 'Range limit', help: 'It detects nothing farther off.' },
];

/** The numbers of a list of sensors, keyed by their paths from the design, such as `sensors.1.position.0`. */
export function sensorSettings(sensors: unknown): Setting[] {
  return listOr(sensors).flatMap((sensor, index) => {
    const isRadar = fieldsOr(sensor).kind === 'radar';
    const [at, owner] = [`sensors.${index}`, `${isRadar ? 'Radar' : 'Sensor'} ${index + 1}`];
    if (typeof sensor === 'number') return { key: at, label: `${owner}: variance` };
    if (!isObject(sensor)) return [];
    const place = ['x', 'y'].map((label, axis): Setting => ({ key: `position.${axis}`, label }));
    const noise: Setting[] = typeof sensor.noise === 'number' ? [{ key: 'noise', label: 'variance' }] : [];
    return [...(isRadar ? [...place, ...RADAR, DETECTION[0]] : [...noise, ...DETECTION]), EVERY].map(
      ({ key, label, integer }) => ({
        key: `${at}.${key}`,
        label: `${owner}: ${label.toLowerCase()}`,
        integer,
      }),
    );
  });
}

export const TRACKER_GROUPS: { title: string; settings: Setting[] }[] = [
  {
    title: 'Scene',
    settings: [
      { key: 'targets', label: 'Targets', integer: true, help: 'Each is followed by one track.' },
      {
        key: 'layout',
        label: 'Layout',
        choices: choicesOf({ parallel: 'Parallel', crossing: 'Crossing' }),
        help: 'Crossing paths meet at the middle scan.',
      },
      { key: 'spacing', label: 'Spacing', help: 'The distance between parallel targets at the start.' },
      { key: 'scans', label: 'Scans', integer: true, help: 'The length of a run.' },
      {
        key: 'warmupScans',
        label: 'Warm-up scans',
        integer: true,
        help: 'The first scans, which are not scored.',
      },
      { key: 'dt', label: 'Time step', help: 'The time between scans.' },
    ],
  },
  {
    title: 'Motion and measurements',
    settings: [
      { key: 'q', label: 'Process noise q', help: 'How much the targets stray from a straight path.' },
      {
        key: 'filterQ',
        label: 'Filter’s q',
        help: 'The process noise that the filter assumes. Blank: the true one.',
      },
      {
        key: 'noiseModel',
        label: 'Noise model',
        choices: choicesOf({ discrete: 'Discrete', continuous: 'Continuous' }),
        help: 'One random acceleration a scan, or continuous white noise.',
      },
      ...DETECTION,
      {
        key: 'gateProbability',
        label: 'Gate probability',
        help: 'The chance that a true measurement falls in its gate. 1 is no gate.',
      },
      {
        key: 'association',
        label: 'Association',
        choices: choicesOf({ jpda: 'JPDA', pda: 'PDA', gnn: 'GNN' }),
        help: 'JPDA weighs every joint event, PDA takes each track alone, and GNN the likeliest event.',
        folded: true,
      },
    ],
  },
];

export const LOSS_DISTANCE: Setting = {
  key: 'lossDistance',
  label: 'Loss distance',
  help: `A track this far from its target is lost, and scores this distance from then on. Blank: ${LOSS_DISTANCE_FACTOR} × the worst design’s steady error.`,
};

export const INITIAL_COVARIANCE: Setting = { key: 'initialCovariance', label: 'Initial covariance' };

export const SYNTHETIC_DESIGN: Setting[] = [
  { key: 'sigma', label: 'Sigma' },
  { key: 'mean', label: 'Mean' },
];

/** What a design can set for itself, and so what a grid can vary. A program's parameters have free names. */
export const DESIGN_SETTINGS: Record<SimulatorKind, Setting[]> = {
  tracker: [...TRACKER_GROUPS.flatMap(({ settings }) => settings), INITIAL_COVARIANCE],
  synthetic: SYNTHETIC_DESIGN,
  command: [],
};

export const NOISES: Record<SyntheticNoise['kind'], { label: string; settings: Setting[] }> = {
  normal: { label: 'Normal', settings: [] },
  'student-t': {
    label: 'Student t',
    settings: [{ key: 'degrees', label: 'Degrees of freedom', help: 'Fewer give heavier tails.' }],
  },
  contaminated: {
    label: 'Normal with outliers',
    settings: [
      { key: 'share', label: 'Share of outliers', help: 'From 0 to 1.' },
      { key: 'scale', label: 'Scale of outliers', help: 'How many times wider they spread.' },
    ],
  },
};

export const VALUES_PER_RUN: Setting = {
  key: 'valuesPerRun',
  label: 'Values a run',
  integer: true,
  help: 'How many values each run draws.',
};

export const SYNTHETIC_DEFAULTS: Record<string, unknown> = {
  mean: syntheticSchema.design.parse({ sigma: 1 }).mean,
  valuesPerRun: syntheticSchema.settings.parse({ kind: 'synthetic' }).valuesPerRun,
};

export function noiseDefaults(kind: SyntheticNoise['kind']): Record<string, unknown> {
  return syntheticSchema.settings.parse({ kind: 'synthetic', noise: { kind } }).noise;
}

export const COMMAND_DEFAULTS = commandSchema.settings.parse({ kind: 'command', command: ['program'] });

export const COMMAND_MODE: Setting = {
  key: 'mode',
  label: 'How it is started',
  choices: choicesOf({ stream: 'Once per worker (stream)', once: 'For each run (once)' }),
};

export const TIMEOUT: Setting = {
  key: 'timeoutSeconds',
  label: 'Timeout in seconds',
  help: 'A run that takes longer counts as failed.',
};

export const STATE_AXES = ['x', 'vx', 'y', 'vy'];

/** By key, for the settings whose key is not their name. */
export const SETTING_LABELS = new Map(
  [...RADAR, ...DESIGN_SETTINGS.tracker, LOSS_DISTANCE, VALUES_PER_RUN, TIMEOUT].map(({ key, label }) => [
    key,
    label,
  ]),
);
