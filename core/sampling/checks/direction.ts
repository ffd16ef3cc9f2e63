import betainc from '@stdlib/math-base-special-betainc';
import { plural } from '../../format.ts';
import {
  cellPValue,
  jointPValue,
  roughQuantile,
  type CellCount,
  type Range,
} from '../../stats/goodness-of-fit.ts';
import type { Sheet } from '../kernels/sheet.ts';
import { scratchCounts, scratchPairs, workspace } from '../kernels/workspace.ts';
import type { Evidence } from '../types.ts';
import type { Counter } from './nested.ts';

const MOST_PLANES = 8;
const SLOPES = 8;
const SECTORS = 4 * SLOPES;

/** A plane's counts: one for each sector, then the points whose sector rounding may have changed. */
const PLANE_COUNTS = SECTORS + 1;

/** The law of a point's direction in the plane of two rows of a sheet, a and b. */
export interface PlaneLaw {
  rows: [number, number];
  /** The distribution function of |a|/|b|. */
  slopeCdf: (slope: number) => number;
  /**
   * What theory says of the sectors. `all`: slopes follow `slopeCdf`, and signs are fair. `positive`: only the slopes.
   * `mirrored`: the signs are fair, and so is which is larger. `opposite`: a direction is as likely as its opposite.
   */
  known: 'all' | 'positive' | 'mirrored' | 'opposite';
}

export interface DirectionLaw {
  planes: PlaneLaw[];
  /** How far rounding may move a coordinate. */
  blur: number;
}

/** Neighbouring coordinates, spread from the first to the last. */
export function choosePairs(coordinates: number): [number, number][] {
  if (coordinates < 2) return [];
  const pairs = Math.min(MOST_PLANES, Math.ceil(coordinates / 2));
  return Array.from({ length: pairs }, (_, pair) => {
    const first = pairs > 1 ? Math.round((pair * (coordinates - 2)) / (pairs - 1)) : 0;
    return [first, first + 1];
  });
}

/** The law of |a|/|b| when |a|^power and |b|^power are independent gamma variates, up to a common factor. */
export function gammaSlopeCdf(power: number, shapeA: number, shapeB: number): PlaneLaw['slopeCdf'] {
  const belowOne = (slope: number, a: number, b: number): number => {
    // The beta function grows as x^a near 0, where x itself would underflow.
    const log = power * Math.log(slope);
    const floored = Math.max(log, -100);
    return betainc(1 / (1 + Math.exp(-floored)), a, b) * Math.exp(a * (log - floored));
  };
  return (slope) => (slope <= 1 ? belowOne(slope, shapeA, shapeB) : 1 - belowOne(1 / slope, shapeB, shapeA));
}

/** For coordinates that are uniform in an interval, or with 2 `parts` in a disc. */
export function cubeSlopeCdf(parts: number): PlaneLaw['slopeCdf'] {
  return (slope) => (slope <= 1 ? slope ** parts / 2 : 1 - slope ** -parts / 2);
}

export const ROUND_SLOPES: PlaneLaw['slopeCdf'] = (slope) => Math.atan(slope) / (Math.PI / 2);

/** A coordinate counts as sure when its relative error is below this. */
function sureError(blur: number): number {
  return Math.min(0.01, Math.max(1e-10, Math.sqrt(blur)));
}

export function slopeBoundsOf({ slopeCdf, known }: PlaneLaw): number[] {
  const bounds = Array.from({ length: SLOPES - 1 }, (_, index) =>
    roughQuantile(slopeCdf, (index + 1) / SLOPES),
  );
  if (known === 'mirrored') bounds[SLOPES / 2 - 1] = 1;
  return bounds.sort((a, b) => a - b);
}

/** For one plane of a sheet. */
export function sectorCounter(
  { cells, width }: Sheet,
  { rows }: PlaneLaw,
  bounds: number[],
  blur: number,
): Counter {
  const { countSectors } = workspace().kernels;
  const counts = scratchCounts(PLANE_COUNTS);
  const slopes = scratchPairs(bounds).byteOffset;
  const [a, b] = rows.map((row) => cells.byteOffset + 8 * row * width);
  const sure = blur / sureError(blur);
  return {
    counts,
    add(count) {
      // The kernel takes two at a time, and counts a 0 as unsure.
      if (count % 2 === 1) {
        cells[rows[0] * width + count] = 0;
        counts[SECTORS]--;
      }
      countSectors(a, b, 8 * count, slopes, sure, counts.byteOffset);
    },
  };
}

export interface DirectionVerdict {
  evidence: Evidence;
  /** The share of points that rounding may have moved to another sector. */
  doubt: number;
}

export function judgeDirection(
  { planes, blur }: DirectionLaw,
  counts: Float64Array[],
  total: number,
): DirectionVerdict {
  const cells = planes.flatMap((plane, index) => cellsOf(plane, counts[index], total, 3 * sureError(blur)));
  const detail = `Points were counted in sectors of ${plural(planes.length, 'coordinate plane')}, against ${planes.some(({ known }) => known === 'mirrored' || known === 'opposite') ? "the region's symmetry" : 'theory'}.`;
  return {
    evidence: { name: 'direction', pValue: jointPValue(cells.map(cellPValue)), detail },
    doubt: Math.min(...counts.map((plane) => plane[SECTORS] / total)),
  };
}

/** Single sectors find a sharp fault; groups of them find a broad one sooner. */
function cellsOf(plane: PlaneLaw, counts: Float64Array, trials: number, error: number): CellCount[] {
  const unsure = counts[SECTORS];
  if (plane.known === 'opposite') {
    return Array.from(counts.subarray(0, SECTORS / 2), (hits, sector) => {
      const opposite = counts[(3 - Math.floor(sector / SLOPES)) * SLOPES + (sector % SLOPES)];
      return { hits, unsure, trials: hits + opposite + unsure, chance: [0.5 - 8 * error, 0.5 + 8 * error] };
    });
  }
  const below = [0, ...slopeBoundsOf(plane), Infinity].map((bound, index): Range => {
    if (index === 0 || index === SLOPES) return [index / SLOPES, index / SLOPES];
    return [plane.slopeCdf(bound * (1 - error)), plane.slopeCdf(bound * (1 + error))];
  });
  const quadrantGroups = [[0, 1, 2, 3], ...(plane.known === 'positive' ? [] : [[0], [1], [2], [3]])];
  const spans = plane.known === 'mirrored' ? [4, 8] : [1, 2, 4, 8];
  const cells: CellCount[] = [];
  for (const quadrants of quadrantGroups) {
    const share = quadrants.length / 4;
    for (const span of spans.filter((span) => span * share < SLOPES)) {
      for (let from = 0; from < SLOPES; from += span) {
        const inQuadrants = quadrants.flatMap((quadrant) => [
          ...counts.subarray(quadrant * SLOPES + from).subarray(0, span),
        ]);
        const [start, end] = [below[from], below[from + span]];
        const chance: Range = [share * (end[0] - start[1]), share * (end[1] - start[0])];
        cells.push({ hits: inQuadrants.reduce((sum, count) => sum + count), unsure, trials, chance });
      }
    }
  }
  return cells;
}
