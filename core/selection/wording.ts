import { formatCount, formatNumber } from '../format.ts';
import {
  boundOf,
  isRelative,
  toleranceOf,
  type Constraint,
  type Goal,
  type Measure,
  type SelectionSettings,
} from '../spec/selection.ts';

const MOST_NAMED = 4;

const TRACKER_OUTPUT_WORDS = new Map([
  ['errorWhileTracked', 'error while tracked'],
  ['velocityError', 'velocity error'],
  ['trackLoss', 'track loss'],
  ['nees', 'NEES'],
]);

/** An output in a sentence. Only the tracker's keys have other words. */
export function outputWords(output: string): string {
  return TRACKER_OUTPUT_WORDS.get(output) ?? output;
}

/** Such as "RMS", "mean cost", "95th percentile of wait" or "share of runs with wait above 3". */
export function measureName({
  metric,
  above,
  below,
  level = 0.5,
  output,
}: Measure & { output?: string }): string {
  const name = output && output !== 'value' && outputWords(output);
  const of = name ? ` of ${name}` : '';
  switch (metric) {
    case 'mean':
      return name ? `mean ${name}` : 'mean';
    case 'rms':
      return name ? `RMS ${name}` : 'RMS';
    case 'sd':
      return `standard deviation${of}`;
    case 'share':
      return `share of runs ${name ? `with ${name} ` : ''}${above === undefined ? 'below' : 'above'} ${above ?? below}`;
    case 'quantile':
      return (level === 0.5 ? 'median' : `${ordinal(formatNumber(100 * level, 10))} percentile`) + of;
  }
}

/** How a metric's estimate is made, what one run gives towards it, and whether it reads as a percentage. */
export function metricWords({ metric }: Pick<Measure, 'metric'>): {
  method: string;
  score: string;
  isShare?: boolean;
} {
  const score = 'Mean of one run';
  return {
    rms: {
      method: 'A design’s RMS is the root of the mean, over its runs, of each run’s mean square.',
      score: 'RMS of one run',
    },
    sd: {
      method: 'A design’s standard deviation is the spread of all its values about their own mean.',
      score: 'Spread of one run',
    },
    mean: { method: 'A design’s estimate is the mean of its runs’ means.', score },
    share: {
      method: 'A design’s share is the part of its runs whose mean lies strictly beyond the threshold.',
      score,
      isShare: true,
    },
    quantile: { method: 'A design’s quantile is that of its runs’ means.', score },
  }[metric];
}

/** Whether a question has an APCS: one pick by one mean score. In any other result, `apcs` repeats the confidence. */
export function hasApcs({
  metric,
  goal,
  constraints,
  keep = 1,
}: Pick<SelectionSettings, 'metric' | 'goal' | 'constraints' | 'keep'>): boolean {
  return metric !== 'quantile' && goal !== 'estimate' && !constraints && keep === 1;
}

function ordinal(number: string): string {
  return (
    number +
    (/^(1\d|.*\..*)$/.test(number) ? 'th' : (['th', 'st', 'nd', 'rd'][Number(number.at(-1))] ?? 'th'))
  );
}

/** Such as "the lowest RMS". For the goal `estimate`, "the RMS". */
export function superlative(question: Measure & { goal: Goal; output?: string }): string {
  return `the ${{ min: 'lowest ', max: 'highest ', estimate: '' }[question.goal]}${measureName(question)}`;
}

/** Such as "mean service is at least 0.9". */
export function constraintPhrase(constraint: Constraint): string {
  const side = constraint.atLeast === undefined ? 'most' : 'least';
  return `${measureName(constraint)} is at ${side} ${formatValue(boundOf(constraint), constraint, 15)}`;
}

/** A value of this metric. A share is a percentage, as in the tables. */
export function formatValue(value: number | null, measure: Pick<Measure, 'metric'>, digits = 4): string {
  return value !== null && metricWords(measure).isShare
    ? `${formatNumber(100 * value, digits - 1)}%`
    : formatNumber(value, digits);
}

/** A result has the unit of its output. */
type Tolerant = Parameters<typeof isRelative>[0] & { unit?: string };

/** The tolerance of a selection or a result. Rounding would change the promise. */
export function formatTolerance(question: Tolerant): string {
  return formatGap(toleranceOf(question), question, 12);
}

/** A size in the units of this question's tolerance. */
export function formatGap(gap: number, question: Tolerant, digits = 3): string {
  const percent = formatNumber(100 * gap, digits);
  if (isRelative(question)) return `${percent}%`;
  if (metricWords(question).isShare) return `${percent} percentage point${percent === '1' ? '' : 's'}`;
  return formatNumber(gap, digits) + (question.unit ? ` ${question.unit}` : '');
}

/** A tolerance to type in. For a share "2%" would be a relative one, so that is given as 0.02. */
export function formatOffer(gap: number, question: Tolerant): string {
  const words = formatGap(gap, question);
  return metricWords(question).isShare && !isRelative(question)
    ? `${formatNumber(gap, 3)} (${words})`
    : words;
}

export function listNames(names: readonly string[]): string {
  return listItems(names.map((name) => `"${name}"`));
}

export function listItems(items: readonly string[]): string {
  const shown =
    items.length > MOST_NAMED + 1
      ? [...items.slice(0, MOST_NAMED), `${formatCount(items.length - MOST_NAMED)} more`]
      : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
