import { signOf } from '../selection/standing.ts';
import { boundOf, byRatio, isRelative, toleranceOf, type SelectionSettings } from '../spec/selection.ts';

/** By measure, the ranked one first and then each constraint's; then by design. */
export type TrueValues = readonly (readonly number[])[];

/** A value exactly at a tolerance is within it, whichever way its decimals round. */
const ROUNDING = 1 + 1e-9;

/**
 * Whether the picks keep the promise: none misses a bound by more than its tolerance, and no design that is left out
 * and clears every bound by its tolerance beats one of them by more than the objective's, or could fill an empty place.
 */
export function picksHold(truth: TrueValues, picks: readonly number[], settings: SelectionSettings): boolean {
  const [values] = truth;
  const { keep = 1 } = settings;
  if (picks.some((pick) => Number.isNaN(values[pick]) || !clears(truth, pick, settings, -ROUNDING)))
    return false;
  const kept = new Set(picks);
  return values.every(
    (value, design) =>
      kept.has(design) ||
      Number.isNaN(value) ||
      !clears(truth, design, settings, ROUNDING) ||
      (picks.length === keep && !picks.some((pick) => beats(value, values[pick], settings))),
  );
}

/** Whether every estimate is within the tolerance of its true value. */
export function estimatesHold(
  values: readonly number[],
  estimates: readonly (number | null)[],
  settings: SelectionSettings,
): boolean {
  return values.every((value, design) => {
    const allowed = toleranceOf(settings) * (isRelative(settings) ? Math.abs(value) : 1);
    return Number.isNaN(value) || Math.abs((estimates[design] ?? NaN) - value) <= allowed * ROUNDING;
  });
}

/** The designs that a right answer may hold, best first. */
export function goodDesigns(truth: TrueValues, settings: SelectionSettings): number[] {
  const [values] = truth;
  const { goal, keep = 1 } = settings;
  if (goal === 'estimate') return [];
  const order = [...values.keys()].filter((design) => !Number.isNaN(values[design]));
  order.sort((a, b) => signOf(settings) * (values[a] - values[b]));
  const last = order.filter((design) => clears(truth, design, settings, ROUNDING)).at(keep - 1);
  return order.filter(
    (design) =>
      clears(truth, design, settings, -ROUNDING) &&
      (last === undefined || !beats(values[last], values[design], settings)),
  );
}

/** Whether a design clears every bound by this many of its tolerances. */
function clears(
  truth: TrueValues,
  design: number,
  { constraints = [] }: SelectionSettings,
  tolerances: number,
): boolean {
  return constraints.every((constraint, index) => {
    const clearance =
      (constraint.atLeast === undefined ? -1 : 1) * (truth[index + 1][design] - boundOf(constraint));
    return clearance >= tolerances * constraint.tolerance;
  });
}

function beats(value: number, ofPick: number, settings: SelectionSettings): boolean {
  const base = byRatio(settings) ? Math.min(value, ofPick) : isRelative(settings) ? Math.abs(ofPick) : 1;
  return signOf(settings) * (ofPick - value) > toleranceOf(settings) * base * ROUNDING;
}
