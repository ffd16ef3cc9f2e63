import { SigmabenchError, toFailure } from '../../../core/errors.ts';
import { allocateRuns, packRun, RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';
import type { Simulator } from '../../../core/simulation/run.ts';
import type { Block, Span } from './types.ts';

/** A run that meets a limit ends its block; the rest of the span follows, since every run is owed an answer. */
export function simulateSpan(simulator: Simulator, { design, first, count }: Span): Block[] {
  const blocks: Block[] = [];
  const runs = allocateRuns(count);
  let start = 0;
  const cut = (end: number): Block => ({
    design,
    first: first + start,
    runs: runs.slice(start * RUN_WIDTH, end * RUN_WIDTH),
  });
  for (let index = 0; index < count; index++) {
    try {
      packRun(runs, index, simulator(design, first + index));
    } catch (error) {
      if (!(error instanceof SigmabenchError)) throw error;
      blocks.push({ ...cut(index), fatal: toFailure(error) });
      start = index + 1;
    }
  }
  return start < count ? [...blocks, cut(count)] : blocks;
}
