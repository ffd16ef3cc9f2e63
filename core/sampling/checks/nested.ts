import { formatPercent, plural } from '../../format.ts';
import { countUpTo, gapPValue, roughQuantile } from '../../stats/goodness-of-fit.ts';
import { raise } from '../kernels/sheet.ts';
import { scratch, scratchCounts, workspace } from '../kernels/workspace.ts';
import type { Evidence, NestedShare } from '../types.ts';

export const NESTED_REGIONS = 100;

/** In place of a level, for a point that the check leaves out. */
export const LEFT_OUT = -1;

/** What rounding may do to any level, relative to its size. */
export const LEVEL_ROUNDING = 1e-12;

/** Nested regions are the sets where some level of a point stays below a bound. This is that level's law. */
export interface NestedLaw {
  /** The distribution function, or the exponent e when that is level^e up to 1. */
  cdf: ((level: number) => number) | number;
  /** How far rounding may move a level. */
  blur: number;
  /** How far rounding may move a share in other ways. */
  slack?: number;
  /** Completes "The share of points in …". */
  regions: string;
}

function shareBelow({ cdf }: NestedLaw, level: number): number {
  if (level <= 0) return 0;
  return typeof cdf === 'number' ? Math.min(1, level) ** cdf : cdf(level);
}

/** The levels that part the shells, whose shares are about equal. */
export function boundsOf({ cdf }: NestedLaw): number[] {
  const shares = Array.from({ length: NESTED_REGIONS - 1 }, (_, index) => (index + 1) / NESTED_REGIONS);
  if (typeof cdf === 'number') return shares.map((share) => share ** (1 / cdf));
  return shares.map((share) => roughQuantile(cdf, share)).sort((a, b) => a - b);
}

/** Counts the first `count` columns of one sheet after another. It takes scratch memory. */
export interface Counter {
  add(count: number): void;
  counts: Int32Array;
}

/** Beyond this, logarithms are quicker than repeated squares. */
const MOST_WHOLE_POWER = 4096;

/** For a scratch array of levels. */
export function shellCounter({ cdf }: NestedLaw, bounds: number[], levels: Float64Array): Counter {
  const all = scratchCounts(NESTED_REGIONS + 1);
  const counts = all.subarray(0, NESTED_REGIONS);
  if (typeof cdf !== 'number') {
    const add = (count: number): void => {
      for (let at = 0; at < count; at++) if (levels[at] >= 0) counts[countUpTo(bounds, levels[at])]++;
    };
    return { add, counts };
  }
  const { countShells } = workspace().kernels;
  const isWhole = Number.isInteger(cdf) && cdf <= MOST_WHOLE_POWER;
  const shares = isWhole ? levels : scratch(levels.length);
  return {
    counts,
    add(count) {
      // The kernel takes two at a time.
      if (count % 2 === 1) levels[count] = LEFT_OUT;
      if (!isWhole) raise(levels, cdf, shares);
      countShells(
        levels.byteOffset,
        shares.byteOffset,
        8 * count,
        isWhole ? cdf : 1,
        NESTED_REGIONS,
        all.byteOffset,
      );
    },
  };
}

export interface NestedVerdict {
  evidence: Evidence;
  measurements: { nestedCurve: NestedShare[]; nestedCount: number };
  /** The typical share of points that rounding may have moved across a bound. */
  doubt: number;
}

/** Dezert and Musso's test of uniformity, with a p-value. */
export function judgeNested(law: NestedLaw, shells: Float64Array): NestedVerdict | undefined {
  const total = shells.reduce((sum, count) => sum + count, 0);
  if (total === 0) return undefined;
  const curve = [{ expected: 0, observed: 0 }];
  const { blur, slack = 0 } = law;
  let inside = 0;
  let gap = 0;
  let shown = 0;
  let doubt = 0;
  for (const [shell, bound] of boundsOf(law).entries()) {
    inside += shells[shell];
    const observed = inside / total;
    const expected = shareBelow(law, bound);
    const low = Math.max(0, shareBelow(law, bound * (1 - LEVEL_ROUNDING) - blur) - slack);
    const high = Math.min(1, shareBelow(law, bound * (1 + LEVEL_ROUNDING) + blur) + slack);
    curve.push({ expected, observed });
    gap = Math.max(gap, low - observed, observed - high);
    shown = Math.max(shown, Math.abs(observed - expected));
    doubt += (high - low) / (NESTED_REGIONS - 1);
  }
  curve.push({ expected: 1, observed: 1 });
  const detail = `The share of points in ${law.regions} is within ${formatPercent(shown)} of theory, over ${plural(total, 'point')}.`;
  return {
    evidence: { name: 'nested-regions', pValue: gapPValue(gap, total), detail },
    measurements: { nestedCurve: curve, nestedCount: total },
    doubt,
  };
}
