import { gamma } from '../../core/random/gamma.ts';
import { deriveKey, rootKey } from '../../core/random/key.ts';
import { Stream, streamFor } from '../../core/random/stream.ts';
import { goodDesigns } from '../../core/calibration/promises.ts';
import type { Problem } from '../../core/selection/types.ts';
import { summariseValues, type Simulator } from '../../core/simulation/run.ts';
import { selectionSchema, type Goal, type Metric, type SelectionInput } from '../../core/spec/selection.ts';

const spiky = (share: number, size: number) => (stream: Stream) =>
  (stream.normal() * (stream.uniform() < share ? size : 1)) / Math.sqrt(1 - share + share * size * size);
const failing = (share: number, size: number) => (stream: Stream) =>
  (stream.normal() + size * (Number(stream.uniform() < share) - share)) /
  Math.sqrt(1 + size * size * share * (1 - share));
const student = (degrees: number) => (stream: Stream) =>
  stream.normal() * Math.sqrt((degrees - 2) / 2 / gamma(stream, degrees / 2));
const lognormal = (width: number) => (stream: Stream) =>
  Math.expm1(width * stream.normal() - (width * width) / 2) / Math.sqrt(Math.expm1(width * width));

/** Each has mean 0 and variance 1, so that every design's true metric is known. */
export const NOISES = {
  normal: (stream) => stream.normal(),
  uniform: (stream) => (stream.uniform() - 0.5) * Math.sqrt(12),
  exponential: (stream) => stream.exponential() - 1,
  'left-skewed': (stream) => 1 - stream.exponential(),
  lognormal: lognormal(0.6),
  'wide lognormal': lognormal(1),
  'student 3': student(3),
  'student 5': student(5),
  'outliers 5% ×4': spiky(0.05, 4),
  'outliers 2% ×8': spiky(0.02, 8),
  'outliers 1% ×10': spiky(0.01, 10),
  'failures 2% +20': failing(0.02, 20),
  'failures 5% +10': failing(0.05, 10),
  'coin 10%': (stream) => (Number(stream.uniform() < 0.1) - 0.1) / 0.3,
  'failures 0.5% +20': failing(0.005, 20),
} satisfies Record<string, (stream: Stream) => number>;

export type NoiseName = keyof typeof NOISES;

/** A problem with a known answer. A value is mean + sigma × noise. */
export interface Case {
  name: string;
  selection: SelectionInput;
  designs: { mean: number; sigma: number; noise: NoiseName }[];
  valuesPerRun?: number;
  /** The share of each value's variance that run k of every design has in common. */
  shared?: number;
}

export function problemOfCase(item: Case, confidence: number): Problem {
  return {
    designs: item.designs.map((_, design) => `d${design + 1}`),
    settings: selectionSchema.parse({ maxRuns: 10_000_000, ...item.selection, confidence }),
    paired: item.shared !== undefined,
  };
}

export function trueValues({ selection: { metric = 'rms' }, designs }: Case): number[] {
  return designs.map(
    ({ mean, sigma }) => ({ mean, sd: sigma, rms: Math.hypot(mean, sigma) })[metric as Recipe['metric']],
  );
}

export function goodPicks(item: Case): number[] {
  return goodDesigns([trueValues(item)], selectionSchema.parse(item.selection));
}

export function simulatorOfCase(
  { name, designs, valuesPerRun = 1, shared = 0 }: Case,
  repeat: number,
): Simulator {
  const root = deriveKey(rootKey(name), repeat);
  const own = designs.map((_, design) => new Stream(root, design));
  const commonKey = deriveKey(root, 'common');
  const common = new Stream(commonKey);
  const values = new Float64Array(valuesPerRun);
  const [ownPart, commonPart] = [Math.sqrt(1 - shared), Math.sqrt(shared)];
  return (design, run) => {
    const { mean, sigma, noise } = designs[design];
    if (shared > 0) common.reseed(commonKey, run);
    for (let index = 0; index < valuesPerRun; index++) {
      const inCommon = shared > 0 ? commonPart * NOISES[designs[0].noise](common) : 0;
      values[index] = mean + sigma * (ownPart * NOISES[noise](own[design]) + inCommon);
    }
    return summariseValues(values);
  };
}

/** How far each design trails the best, in steps of the smallest gap that makes a wrong pick. */
const LAYOUTS = {
  slippage: (design: number) => Math.min(1, design),
  steps: (design: number) => design,
  'one close': (design: number) => (design < 2 ? design : 6),
  'half close': (design: number, count: number) => (design === 0 ? 0 : design <= count / 2 ? 1 : 3),
};

export interface Recipe {
  metric: Extract<Metric, 'rms' | 'sd' | 'mean'>;
  goal?: Goal;
  count: number;
  layout?: keyof typeof LAYOUTS;
  /** A share for `rms` and `sd`, in standard deviations for `mean`. */
  gap: number;
  tolerance: number;
  noise: NoiseName;
  /** The noise of the designs that are not the best. */
  rivalNoise?: NoiseName;
  /** For `mean`: their standard deviation, where the best has 1. */
  rivalSigma?: number;
  valuesPerRun?: number;
  shared?: number;
}

export function caseOf(recipe: Recipe): Case {
  const { metric, goal = 'min', count, layout = 'slippage', gap, tolerance, noise } = recipe;
  const { rivalNoise = noise, rivalSigma = 1, valuesPerRun, shared } = recipe;
  const sign = goal === 'min' ? 1 : -1;
  const designs = Array.from({ length: count }, (_, design) => {
    const steps = sign * LAYOUTS[layout](design, count);
    return {
      mean: metric === 'mean' ? steps * gap : metric === 'sd' ? design : 0,
      sigma: metric === 'mean' ? (design > 0 ? rivalSigma : 1) : (1 + gap) ** steps,
      noise: design > 0 ? rivalNoise : noise,
    };
  });
  const name = [
    `${goal} ${metric}`,
    count > 2 ? `${count} designs (${layout})` : '2 designs',
    `gap ${+gap.toPrecision(3)}, tolerance ${+tolerance.toPrecision(3)}`,
    noise + (rivalNoise === noise ? '' : ` against ${rivalNoise}`),
    rivalSigma !== 1 && `rivals' sd ×${rivalSigma}`,
    valuesPerRun && `${valuesPerRun} values a run`,
    shared !== undefined && `${shared} shared`,
  ];
  // The best design comes last, where no rule that favours the first can find it by luck.
  const selection = { metric, goal, tolerance };
  return {
    name: name.filter(Boolean).join(', '),
    selection,
    designs: designs.reverse(),
    valuesPerRun,
    shared,
  };
}

/** Random problems, most of them with the gap just over the tolerance, where a wrong pick is likeliest. */
export function randomCases(family: string, count: number): Case[] {
  const stream = streamFor(family, 'cases');
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(stream.uniform() * choices.length)];
  // The procedure claims nothing for failures this rare; see `BEYOND_REACH`.
  const noises = (Object.keys(NOISES) as NoiseName[]).filter((noise) => noise !== 'failures 0.5% +20');
  return Array.from({ length: count }, () => {
    const metric = pick(['rms', 'sd', 'mean'] as const);
    const designs = pick([2, 2, 2, 3, 5, 10, 30, 100]);
    const gap = (metric === 'mean' ? 0.06 : 0.12) * (1 + 2 * stream.uniform()) * (designs > 10 ? 2 : 1);
    return caseOf({
      metric,
      goal: pick(['min', 'min', 'max'] as const),
      count: designs,
      layout:
        designs > 10
          ? pick(['slippage', 'half close'] as const)
          : pick(Object.keys(LAYOUTS) as (keyof typeof LAYOUTS)[]),
      gap,
      tolerance: gap * pick([0.99, 0.99, 0.99, 0.6, 0]),
      noise: pick(noises),
      rivalNoise: pick([undefined, undefined, pick(noises)]),
      rivalSigma: metric === 'mean' ? pick([1, 1, 0.3, 3]) : 1,
      valuesPerRun: pick([undefined, undefined, undefined, 4]),
      shared: pick([undefined, undefined, 0, 0.5, 0.9]),
    });
  });
}
