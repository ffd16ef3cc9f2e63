/** Each design against the pick, in the terms in which its metric is compared. */
import { formatNumber } from '../format.ts';
import type { Interval, RankedDesign, Ranking } from '../selection/types.ts';
import { byRatio, isRelative } from '../spec/selection.ts';
import { formatAligned } from './facts.ts';
import { rankedQuantity, type Figure } from './quantities.ts';

export interface Differences {
  /** Such as "Difference in mean cost (EUR)". */
  label: string;
  of(design: RankedDesign): Figure;
  /** To the second digit of `width`, where an interval gives one. */
  format(difference: number, width?: number): string;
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
  const ending = isRatio ? '%' : isShare ? ' pp' : '';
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
    format(difference, width) {
      const shown = difference * (ending ? 100 : 1);
      const digits = width && difference && Math.max(1, 2 + magnitude(difference) - magnitude(width));
      const text = digits ? formatAligned(shown, Math.min(12, digits)) : formatNumber(shown, 3);
      return (difference > 0 ? '+' : '') + text + ending;
    },
    tolerated: ranking.goal === 'max' ? tolerance : -tolerance,
  };
}

function magnitude(value: number): number {
  return Math.floor(Math.log10(Math.abs(value)));
}

/** The estimate and its interval. */
export function formatDifference({ of, format }: Differences, design: RankedDesign): [string, string?] {
  const { estimate, interval } = of(design);
  if (estimate === null) return ['–'];
  const width = interval ? interval[1] - interval[0] : undefined;
  return [format(estimate, width), interval?.map((end) => format(end, width)).join(' to ')];
}
