import { tallyRepeats } from '../../core/calibration/repeats.ts';
import { deriveKey, rootKey } from '../../core/random/key.ts';
import { Stream } from '../../core/random/stream.ts';
import { measuresOf } from '../../core/selection/design-runs.ts';
import type { Problem } from '../../core/selection/types.ts';
import { summariseValues, type Simulator } from '../../core/simulation/run.ts';
import { selectionSchema, type Measure, type SelectionInput } from '../../core/spec/selection.ts';
import { normalCdf, normalQuantile } from '../../core/stats/distributions.ts';

/** A distribution with known metrics: a rising function of a standard normal value, and that function's inverse. */
interface Law {
  at(z: number): number;
  inverse(value: number): number;
  mean: number;
}

const normal = (mean: number, sigma = 1): Law => ({
  at: (z) => mean + sigma * z,
  inverse: (value) => (value - mean) / sigma,
  mean,
});

/** A lognormal with this mean and a deviation of 1. Its long tail is on the side of `side`. */
function skewed(mean: number, side = 1, width = 0.7): Law {
  const scale = side / Math.sqrt(Math.expm1(width * width));
  return {
    at: (z) => mean + scale * Math.expm1(side * width * z - (width * width) / 2),
    inverse: (value) => (side * (Math.log1p((value - mean) / scale) + (width * width) / 2)) / width,
    mean,
  };
}

/** 1 with this chance, or else 0. */
function coin(chance: number): Law {
  const edge = -normalQuantile(chance);
  return { at: (z) => Number(z > edge), inverse: () => edge, mean: chance };
}

/** Whole numbers, so that most scores are tied. Only its quantiles are known. */
const whole = (law: Law): Law => ({ at: (z) => Math.round(law.at(z)), inverse: () => NaN, mean: NaN });

export interface QuestionCase {
  name: string;
  selection: SelectionInput;
  designs: { cost: Law; service?: Law }[];
  /** The correlation of run k's luck between designs. */
  shared?: number;
}

const costs = (...laws: Law[]): QuestionCase['designs'] => laws.map((cost) => ({ cost }));
const times = <T>(count: number, item: T): T[] => Array.from({ length: count }, () => item);

/** Just past the tolerances of 0.2 below, where a wrong answer is likeliest. */
const PAST = 0.201;
const MEAN = { metric: 'mean', tolerance: 0.2 } as const;
const BOUNDED: SelectionInput = { ...MEAN, constraints: [{ output: 'service', atLeast: 0, tolerance: 0.2 }] };
const SHARE = { metric: 'share', above: 0.5 } as const;

export const QUESTION_CASES: Record<string, QuestionCase[]> = {
  constraints: [
    {
      name: 'the cheapest just misses its bound',
      selection: BOUNDED,
      designs: [
        { cost: normal(0), service: normal(-PAST) },
        { cost: normal(2), service: normal(PAST) },
      ],
    },
    {
      name: 'eight cheap ones just miss, skewed',
      selection: BOUNDED,
      designs: [
        ...times(8, { cost: skewed(0), service: skewed(-PAST, -1) }),
        { cost: skewed(2), service: skewed(PAST) },
      ],
    },
    {
      name: 'the best just clears its bound and just leads',
      selection: BOUNDED,
      designs: [
        { cost: normal(PAST), service: normal(3) },
        { cost: normal(0), service: normal(PAST) },
      ],
    },
    {
      name: 'all four just miss',
      selection: BOUNDED,
      designs: times(4, { cost: normal(0), service: normal(-PAST) }),
    },
    {
      name: 'a bound on a share of failures',
      selection: {
        ...MEAN,
        constraints: [{ output: 'service', ...SHARE, atMost: 0.05, tolerance: 0.02 }],
      },
      designs: [
        { cost: normal(0), service: coin(0.0701) },
        { cost: normal(1), service: coin(0.0299) },
      ],
    },
  ],
  share: [
    {
      name: 'two just apart',
      selection: { ...SHARE, tolerance: 0.05 },
      designs: costs(coin(0.3501), coin(0.3)),
    },
    {
      name: 'near 0',
      selection: { ...SHARE, tolerance: 0.01 },
      designs: costs(coin(0.0111), coin(0.0111), coin(0.001)),
    },
    {
      name: 'five skewed, with shared luck',
      selection: { metric: 'share', above: 1, tolerance: 0.03 },
      designs: costs(...times(4, skewed(0.2)), skewed(0)),
      shared: 0.8,
    },
  ],
  quantile: [
    {
      name: 'two medians just apart',
      selection: { metric: 'quantile', level: 0.5, tolerance: 0.2 },
      designs: costs(normal(PAST), normal(0)),
    },
    {
      name: 'skewed 90th percentiles, with shared luck',
      selection: { metric: 'quantile', level: 0.9, tolerance: 0.5 },
      designs: costs(skewed(0.501), skewed(0.501), skewed(0)),
      shared: 0.8,
    },
    {
      name: 'tied whole numbers',
      selection: { metric: 'quantile', level: 0.9, tolerance: 0.5 },
      designs: costs(whole(normal(0.4)), whole(normal(0))),
    },
  ],
  keep: [
    {
      name: 'three of six, just apart',
      selection: { ...MEAN, keep: 3 },
      designs: costs(...times(3, normal(PAST)), ...times(3, normal(0))),
    },
    {
      name: 'two of three, just apart',
      selection: { ...MEAN, keep: 2 },
      designs: costs(normal(PAST), normal(0), normal(0)),
    },
    {
      name: 'two of five, skewed, with shared luck',
      selection: { ...MEAN, keep: 2 },
      designs: costs(...times(3, skewed(PAST)), ...times(2, skewed(0))),
      shared: 0.5,
    },
  ],
  estimate: [
    { name: 'one mean', selection: { ...MEAN, goal: 'estimate', tolerance: 0.1 }, designs: costs(normal(0)) },
    {
      name: 'four skewed means',
      selection: { ...MEAN, goal: 'estimate' },
      designs: costs(...times(4, skewed(0))),
    },
    {
      name: 'two shares, one near 0',
      selection: { ...SHARE, goal: 'estimate', tolerance: 0.03 },
      designs: costs(coin(0.035), coin(0.2)),
    },
    {
      name: 'a skewed 90th percentile',
      selection: { metric: 'quantile', level: 0.9, goal: 'estimate', tolerance: 0.3 },
      designs: costs(skewed(0)),
    },
  ],
};

function trueValue(law: Law, { metric, level = 0.5, above = NaN }: Measure): number {
  if (metric === 'quantile') return law.at(normalQuantile(level));
  return metric === 'share' ? normalCdf(-law.inverse(above)) : law.mean;
}

function simulatorOf({ name, designs, shared = 0 }: QuestionCase, repeat: number): Simulator {
  const root = deriveKey(rootKey(name), repeat);
  const own = designs.map((_, design) => new Stream(root, design));
  const commonKey = deriveKey(root, 'common');
  const common = new Stream(commonKey);
  return (design, run) => {
    common.reseed(commonKey, run);
    const luck = Math.sqrt(shared) * common.normal() + Math.sqrt(1 - shared) * own[design].normal();
    const cost = summariseValues([designs[design].cost.at(luck)]);
    const service = designs[design].service?.at(own[design].normal());
    return service === undefined ? cost : { ...cost, outputs: { service: summariseValues([service]) } };
  };
}

/** In how many repeats the question's promise held, and their mean runs. */
export function repeatQuestion(
  item: QuestionCase,
  confidence: number,
  repeats: number,
): { hits: number; meanRuns: number } {
  const problem: Problem = {
    designs: item.designs.map((_, design) => `d${design + 1}`),
    settings: selectionSchema.parse({ maxRuns: 1_000_000, ...item.selection, confidence }),
    paired: item.shared !== undefined,
  };
  const truth = measuresOf(problem).map((measure, index) =>
    item.designs.map(({ cost, service = cost }) => trueValue(index === 0 ? cost : service, measure)),
  );
  const { points } = tallyRepeats(problem, truth, 0, repeats, (repeat) => simulatorOf(item, repeat));
  const { hits, runs } = points[points.length - 1];
  return { hits, meanRuns: runs / repeats };
}
