import { formatCount, formatNumber, formatPercent } from '../format.ts';
import type { Goal, Metric } from '../spec/selection.ts';

const METRIC_NAMES: Record<Metric, string> = { rms: 'RMS', sd: 'standard deviation', mean: 'mean' };
const MOST_NAMED = 4;

/** Such as "the lowest RMS". */
export function superlative({ metric, goal }: { metric: Metric; goal: Goal }): string {
  return `the ${goal === 'min' ? 'lowest' : 'highest'} ${METRIC_NAMES[metric]}`;
}

/** A tolerance or a gap: a share for `rms` and `sd`, a difference for `mean`. */
export function formatGap(gap: number, metric: Metric): string {
  return metric === 'mean' ? formatNumber(gap, 3) : formatPercent(gap);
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
