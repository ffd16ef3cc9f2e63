import { plural } from '../../format.ts';
import { countUpTo } from '../../stats/goodness-of-fit.ts';
import { judgeDependence, scoreDependence } from '../checks/dependence.ts';
import { conclusionOf } from '../checks/inspection.ts';
import { boundsOf, judgeNested, NESTED_REGIONS, type NestedLaw } from '../checks/nested.ts';
import { noiseOf, slackOf } from '../polytope/interior.ts';
import type { Cut } from '../polytope/types.ts';
import type { Conclusion } from '../types.ts';
import { dot } from '../vectors.ts';
import { BATCH, createJudge, type Judge } from './evaluate.ts';
import { magnitude, type Box } from './interval.ts';
import type { System } from './system.ts';

export interface ConstraintsCounts {
  misplaced: number;
  /** For a convex region: the points between one shrunk copy of it and the next. */
  shells?: Float64Array;
  /** For a chain. */
  dependence?: Float64Array;
}

/** A point inside a convex region. Shrunk towards it by s, the region keeps the share s^dimension of its points. */
export interface Anchor {
  point: number[];
  /** The region's own, which equations lower. */
  dimension: number;
  /** How far rounding may move the factor s of a point. */
  blur: number;
}

const MOST_WALL_TRAITS = 100;

export function anchorOf(point: number[], dimension: number, system: System, box: Box): Anchor {
  const furthest = box.map(magnitude);
  const blurs = wallsOf(system, point).map((wall) => (4 * noiseOf(wall, furthest)) / slackOf(wall, point));
  return { point, dimension, blur: Math.max(0, ...blurs) };
}

function wallsOf({ inequalities }: System, anchor: number[]): Cut[] {
  return inequalities
    .flatMap(({ cuts }) => cuts ?? [])
    .filter((cut) => slackOf(cut, anchor) > 100 * noiseOf(cut, anchor));
}

function lawOf({ dimension, blur }: Anchor): NestedLaw {
  return { cdf: dimension, blur, regions: 'shrunk copies of the region' };
}

/** Counts points by the least shrunk copy that holds them. It works from the constraints, not from what drew the points. */
export function shellInspector(
  system: System,
  anchor: Anchor,
  isChain: boolean,
): (points: Float64Array) => Omit<ConstraintsCounts, 'misplaced'> {
  const { dimension } = system;
  const walls = wallsOf(system, anchor.point).map((wall) =>
    wall.row.map((cell) => cell / slackOf(wall, anchor.point)),
  );
  const curved = system.inequalities.filter(({ cuts }) => !cuts);
  const judge = curved.length > 0 ? createJudge(curved, dimension) : undefined;
  const bounds = boundsOf(lawOf(anchor));
  const offset = new Float64Array(dimension);
  return (points) => {
    const count = points.length / dimension;
    const levels = new Float64Array(count);
    const traitCount = isChain ? dimension + Math.min(walls.length, MOST_WALL_TRAITS) : 0;
    const traits = Array.from({ length: traitCount }, () => new Float64Array(count));
    for (let index = 0; index < count; index++) {
      for (let axis = 0; axis < dimension; axis++) {
        offset[axis] = points[index * dimension + axis] - anchor.point[axis];
        if (isChain) traits[axis][index] = offset[axis];
      }
      let factor = 0;
      for (let wall = 0; wall < walls.length; wall++) {
        const share = dot(walls[wall], offset);
        factor = Math.max(factor, share);
        if (dimension + wall < traitCount) traits[dimension + wall][index] = share;
      }
      levels[index] = countUpTo(bounds, factor);
    }
    for (let first = 0; judge && first < count; first += BATCH) {
      raiseToCurves(
        judge,
        anchor.point,
        bounds,
        points.subarray(first * dimension),
        levels.subarray(first, first + BATCH),
      );
    }
    const shells = new Float64Array(NESTED_REGIONS);
    for (const level of levels) shells[level]++;
    return { shells, ...(isChain && { dependence: scoreDependence([levels, ...traits]) }) };
  };
}

/** A point lies in the copy shrunk by s when stretching it by 1/s leaves it in the region. A search by halves, a batch at once. */
function raiseToCurves(
  judge: Judge,
  anchor: number[],
  bounds: number[],
  points: Float64Array,
  lows: Float64Array,
): void {
  const highs = lows.map(() => bounds.length);
  while (lows.some((low, index) => low < highs[index])) {
    const probes = lows.map((low, index) => (low + highs[index]) >> 1);
    for (const [axis, column] of judge.coordinates.entries()) {
      for (const [index, probe] of probes.entries())
        column[index] =
          anchor[axis] + (points[index * anchor.length + axis] - anchor[axis]) / (bounds[probe] ?? 1);
    }
    const violations = judge.violations(lows.length);
    for (const [index, probe] of probes.entries()) {
      if (violations[index] <= 0) highs[index] = probe;
      else lows[index] = Math.min(highs[index], probe + 1);
    }
  }
}

export function judgeCounts(
  { misplaced, shells, dependence }: ConstraintsCounts,
  anchor?: Anchor,
): Conclusion {
  const detail =
    misplaced === 0
      ? 'Every point satisfies every constraint.'
      : `A constraint is broken by ${plural(misplaced, 'point')}.`;
  const independence = dependence && judgeDependence(dependence);
  return conclusionOf([
    { evidence: { name: 'containment', pValue: Number(misplaced === 0), detail }, doubt: 0 },
    shells && anchor && judgeNested(lawOf(anchor), shells),
    independence && { evidence: independence, doubt: 0 },
  ]);
}
