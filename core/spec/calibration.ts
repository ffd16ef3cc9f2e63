import { z } from 'zod';
import { inputError } from '../errors.ts';
import { formatCount } from '../format.ts';
import type { ExperimentSpec } from './experiment.ts';
import { LIMITS } from './limits.ts';

export const DEFAULT_REPEATS = 1000;

/** An outside program's runs are costly, and the tracker's rare lost tracks need many. */
export const DEFAULT_POOLS = { command: 1000, tracker: 20_000, synthetic: 100_000 } as const;

export const calibrationFields = {
  repeats: z
    .int()
    .positive()
    .max(LIMITS.repeats, `is past the limit of ${formatCount(LIMITS.repeats)} repeats; lower it`)
    .default(DEFAULT_REPEATS),
  pool: z.int().min(10).optional(),
};

/** Only the moments of synthetic designs with fixed settings are known in closed form. */
export function needsPool({ simulator, uncertain, selection }: ExperimentSpec): boolean {
  const isKnown = [selection, ...(selection.constraints ?? [])].every(({ metric }) =>
    ['rms', 'sd', 'mean'].includes(metric),
  );
  return simulator.kind !== 'synthetic' || uncertain !== undefined || !isKnown;
}

/** How many runs of each design to resample from; null where the truth is known and no pool is needed. */
export function poolSizeOf(spec: ExperimentSpec, asked?: number): number | null {
  if (!needsPool(spec)) return null;
  const { simulator, designs } = spec;
  const most = Math.floor(LIMITS.runs / designs.length);
  if (asked === undefined || asked <= most) return asked ?? Math.min(most, DEFAULT_POOLS[simulator.kind]);
  throw inputError(
    `over all designs it is past the limit of ${formatCount(LIMITS.runs)} runs; give at most ${formatCount(most)}`,
    'pool',
  );
}
