import { solve, type Constraint } from 'yalps';
import { lengthOf } from '../../portable-math.ts';
import { addMultiple } from '../vectors.ts';
import type { Cut, Rounded } from './types.ts';

// YALPS works to an absolute precision and gives no duals. So it sees only scaled programs, and no answer is trusted.
const PRECISION = 1e-9;
const OBJECTIVE = -1;

/** The variables, all at least 0, that give the least Σ cost. Null where the solver gives up. */
function minimise(columns: { cost: number; cells: number[] }[], limits: Constraint[]): number[] | null {
  const { status, variables } = solve<number, number>(
    {
      direction: 'minimize',
      objective: OBJECTIVE,
      constraints: [...limits.entries()],
      variables: columns.map(({ cost, cells }, index) => [index, [[OBJECTIVE, cost], ...cells.entries()]]),
    },
    { precision: PRECISION, includeZeroVariables: true },
  );
  return status === 'optimal' ? variables.map(([, value]) => value) : null;
}

/** The point that lies deepest within cuts whose rows have length 1, or that breaks them least. */
export function deepestPoint(cuts: Cut[]): number[] | null {
  const unit = cuts.reduce((least, { bound }) => Math.min(least, Math.abs(bound) || Infinity), Infinity);
  // Uneven nudges keep the simplex method from cycling where many cuts meet.
  const bounds = cuts.map(({ bound }, index) => bound / unit - 1e-7 * ((index * Math.SQRT2) % 1));
  const least = Math.min(...bounds);
  const axes = cuts[0].row.map((_, axis) => cuts.map(({ row }) => row[axis]));
  const values = minimise(
    [
      ...axes.flatMap((cells) => [cells, cells.map((cell) => -cell)]).map((cells) => ({ cost: 0, cells })),
      { cost: -1, cells: cuts.map(() => 1) },
    ],
    bounds.map((bound) => ({ max: bound - least })),
  );
  return values && axes.map((_, axis) => (values[2 * axis] - values[2 * axis + 1]) * unit);
}

/**
 * A proved bound on direction · z. The solver only chooses weights y ≥ 0 for the facets; whatever they are,
 * direction · z ≤ Σy + |direction − Σ y·facet| × radius.
 */
export function reachOf({ facets, radius }: Rounded, direction: number[]): number {
  const length = lengthOf(direction);
  if (length === 0) return 0;
  const unit = direction.map((cell) => cell / length);
  const weights = minimise(
    facets.map((cells) => ({ cost: 1, cells })),
    unit.map((equal) => ({ equal })),
  );
  if (!weights) return length * radius;
  for (const [index, weight] of weights.entries()) addMultiple(unit, facets[index], -weight);
  const proved = weights.reduce((sum, weight) => sum + weight) + lengthOf(unit) * radius;
  return length * Math.min(proved, radius);
}
