/** What the planner asks for each metric, and what its figures assume. */
import { means, RMS, shares, type Contrast } from '../../core/charts/planner-contrasts.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { DEFAULT_CONFIDENCE, LEAST_RUNS } from '../../core/spec/selection.ts';

export const FIRST_VALUES = {
  gap: 5,
  meanGap: 1,
  deviation: 5,
  correlation: 0,
  lowerShare: 5,
  higherShare: 10,
  confidence: 100 * DEFAULT_CONFIDENCE,
  leaderRuns: 50,
  rivalRuns: 50,
};
export type Values = typeof FIRST_VALUES;

export interface Field {
  key: keyof Values;
  label: string;
  help: string;
  term?: string;
  least: number;
  most: number;
  integer?: boolean;
}

interface Plan {
  label: string;
  fields: Field[];
  /** Undefined where the values leave no gap. */
  read(values: Values): { contrast: Contrast; gap: number } | undefined;
  assumes: string;
}

const RUNS = { least: LEAST_RUNS, most: LIMITS.runs, integer: true };
const SIZE = { least: 1e-9, most: 1e12 };

export const COMMON_FIELDS: Field[] = [
  {
    key: 'confidence',
    label: 'Chance wanted, in %',
    help: 'Of picking the better one.',
    least: 51,
    most: 99.99,
  },
  { key: 'leaderRuns', label: 'Runs of the leader', help: 'The design that looks better.', ...RUNS },
  { key: 'rivalRuns', label: 'Runs of the rival', help: 'The design behind it.', ...RUNS },
];

const TAKES_MORE =
  'An experiment takes more runs, since it stops as soon as it is sure, and waits for rare events.';

export type PlanName = 'rms' | 'mean' | 'share';

export const PLANS: Record<PlanName, Plan> = {
  rms: {
    label: 'RMS',
    fields: [
      {
        key: 'gap',
        label: 'Gap in RMS, in %',
        help: 'How much worse the rival is.',
        term: 'RMS',
        least: 0.1,
        most: 1000,
      },
    ],
    read: ({ gap }) => ({ contrast: RMS, gap: gap / 100 }),
    assumes:
      'One Gaussian error a run, two designs, and run counts fixed beforehand, as in Trailović and Pao’s paper. Lost tracks and other heavy tails need more runs, and so does stopping as soon as the result looks sure. Runs that each give many independent errors need fewer. The rival’s degrees of freedom come first here, as in the paper’s tables and in APCS. Its equation 14 has them the other way round, so its Figures 1 to 5 are these with leader and rival exchanged.',
  },
  mean: {
    label: 'Mean',
    fields: [
      { key: 'meanGap', label: 'Gap in means', help: 'The least that matters, in your unit.', ...SIZE },
      {
        key: 'deviation',
        label: 'Deviation of a run',
        help: 'Its standard deviation, in that unit.',
        ...SIZE,
      },
      {
        key: 'correlation',
        label: 'Correlation',
        help: 'Of two designs’ runs with one seed.',
        term: 'common random numbers',
        least: 0,
        most: 0.9999,
      },
    ],
    read: ({ meanGap, deviation, correlation }) => ({
      contrast: means({ deviation, correlation }),
      gap: meanGap,
    }),
    assumes: `Two designs with normal scores of the same known deviation, and run counts fixed beforehand. ${TAKES_MORE}`,
  },
  share: {
    label: 'Share',
    fields: [
      {
        key: 'lowerShare',
        label: 'Lower share, in %',
        help: 'Such as how often the leader fails.',
        term: 'share',
        least: 0,
        most: 100,
      },
      {
        key: 'higherShare',
        label: 'Higher share, in %',
        help: 'The same for the rival.',
        least: 0,
        most: 100,
      },
    ],
    read: ({ lowerShare, higherShare }) =>
      higherShare > lowerShare
        ? { contrast: shares(lowerShare / 100), gap: (higherShare - lowerShare) / 100 }
        : undefined,
    assumes: `Two designs with independent runs, and run counts fixed beforehand. Equal counts are settled by a coin. ${TAKES_MORE}`,
  },
};
