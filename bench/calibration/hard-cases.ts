import { caseOf, type Case, type Recipe } from './families.ts';

/** Two Gaussian designs, unless changed, with the gap just over the tolerance. */
export function justOver(metric: Recipe['metric'], tolerance: number, changes: Partial<Recipe> = {}): Case {
  return caseOf({ metric, count: 2, gap: tolerance * 1.002, tolerance, noise: 'normal', ...changes });
}

/** The hardest cases known. The procedure's constants were set on their like. */
export const HARD_CASES: Case[] = [
  justOver('rms', 0.03),
  justOver('sd', 0.03, { goal: 'max' }),
  justOver('mean', 0.025),
  justOver('mean', 0.05, { count: 3 }),
  justOver('sd', 0.05, { count: 10 }),
  justOver('mean', 0.05, { rivalNoise: 'failures 2% +20' }),
  justOver('rms', 0.1, { rivalNoise: 'failures 2% +20' }),
  justOver('sd', 0.14, { goal: 'max', noise: 'failures 2% +20' }),
  justOver('rms', 0.1, { goal: 'max', noise: 'failures 2% +20', rivalNoise: 'normal' }),
  justOver('rms', 0.05, { noise: 'coin 10%' }),
  justOver('rms', 0.1, { noise: 'outliers 2% ×8' }),
  justOver('rms', 0.2, { rivalNoise: 'outliers 1% ×10' }),
];

/** A known limit: the failures are rarer than the procedure waits for, and its confidence is too high. */
export const BEYOND_REACH: Case = justOver('rms', 0.1, { rivalNoise: 'failures 0.5% +20' });
