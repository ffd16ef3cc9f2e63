import { lengthOf } from '../../portable-math.ts';
import { addMultiple, combination, orthonormalise, scaled } from '../vectors.ts';
import { cutWithin, type Flat } from './flat.ts';
import { frameOf, type Frame } from './frame.ts';
import type { Cut, Defect } from './types.ts';

/** A polytope as a product of parts that no cut joins. A point is center + Σ zₖ·basisₖ over all parts. */
export interface Hull {
  center: number[];
  parts: Omit<Frame, 'center'>[];
  /** Of the volume that all the bases span together, in the polytope's own dimension. */
  logVolume: number;
}

/** The part of a flat that the cuts leave. They must bound it. */
export function hullOf(flat: Flat, cuts: Cut[]): Hull | Defect {
  const within = cuts.map((cut) => cutWithin(flat, cut));
  if (within.some(({ row, bound }) => bound < 0 && !row.some(Boolean))) return 'empty';
  const active = distinct(within.filter(({ row }) => row.some(Boolean)));
  const logs = orthonormalise(flat.basis.map((vector) => [...vector]));
  const hull: Hull = {
    center: [...flat.origin],
    parts: [],
    logVolume: logs.reduce((sum, one) => sum + one, 0),
  };
  for (const axes of groupsOf(active, flat.basis.length)) {
    const frame = frameOf(
      active
        .map(({ row, bound }) => ({ row: axes.map((axis) => row[axis]), bound }))
        .filter(({ row }) => row.some(Boolean)),
    );
    if (typeof frame === 'string') return frame;
    const { center, basis, ...rest } = frame;
    const vectors = axes.map((axis) => flat.basis[axis]);
    addMultiple(hull.center, combination(vectors, center), 1);
    hull.parts.push({ ...rest, basis: basis.map((weights) => combination(vectors, weights)) });
    hull.logVolume += frame.logVolume;
  }
  return hull;
}

/** Of parallel cuts only the tightest, since repeats would push the centre aside. */
function distinct(cuts: Cut[]): Cut[] {
  const tightest = new Map<string, Cut>();
  for (const { row, bound } of cuts) {
    const length = lengthOf(row);
    const unit = { row: scaled(row, 1 / length), bound: bound / length };
    const key = unit.row.map((cell) => cell && cell.toPrecision(13)).join();
    if (unit.bound < (tightest.get(key)?.bound ?? Infinity)) tightest.set(key, unit);
  }
  return [...tightest.values()];
}

function groupsOf(cuts: Cut[], size: number): number[][] {
  let groups = Array.from({ length: size }, (_, axis) => [axis]);
  for (const { row } of cuts) {
    const touched = groups.filter((axes) => axes.some((axis) => row[axis] !== 0));
    if (touched.length > 1) groups = [...groups.filter((axes) => !touched.includes(axes)), touched.flat()];
  }
  return groups;
}
