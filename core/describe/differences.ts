/** Each design against the pick, in the terms in which its metric is compared. */
import { formatNumber } from '../format.ts';
import type { Interval, RankedDesign, Ranking } from '../selection/types.ts';
import { byRatio, isRelative } from '../spec/selection.ts';
import { rankedQuantity, type Figure } from './quantities.ts';

export interface Differences {
  /** Such as "Difference in mean cost (EUR)". */
  label: string;
  of(design: RankedDesign): Figure;
  format(difference: number, digits?: number): string;
  /** The difference at which a design would beat the pick by just the tolerance. */
  tolerated: number;
}

/** Null where the answer has no pick. */
export function differencesOf(ranking: Ranking): Differences | null {
  const pick = ranking.designs.find(({ name }) => name === ranking.best);
  const base = pick?.estimate ?? null;
  if (base === null) return null;
  const { name, label, isShare } = rankedQuantity(ranking);
  const isRatio = byRatio(ranking) && base !== 0;
  const scale = isRatio ? base : 1;
  const ending = isRatio ? '%' : isShare ? ' points' : '';
  const tolerance = ranking.tolerance * (isRelative(ranking) ? Math.abs(base / scale) : 1);
  return {
    label: `Difference in ${isRatio ? name : name + label.slice(name.length)}`,
    of({ estimate, difference }) {
      const { estimate: gap, interval } = difference ?? {
        estimate: estimate === null ? null : estimate - base,
        interval: null,
      };
      return {
        estimate: gap === null ? null : gap / scale,
        interval: interval && (interval.map((end) => end / scale) as Interval),
      };
    },
    format: (difference, digits = 3) =>
      (difference > 0 ? '+' : '') + formatNumber(difference * (ending ? 100 : 1), digits) + ending,
    tolerated: ranking.goal === 'max' ? tolerance : -tolerance,
  };
}

export function formatDifference({ of, format }: Differences, design: RankedDesign): [string, string?] {
  const { estimate, interval } = of(design);
  if (estimate === null) return ['–'];
  return [
    format(estimate),
    interval
      ?.map((end) => format(end))
      .join(' to ')
      .replace(' points to', ' to'),
  ];
}
