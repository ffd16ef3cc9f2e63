import { SigmabenchError, toFailure } from '../../../core/errors.ts';
import {
  allocateRuns,
  NOTHING,
  packRun,
  sliceBlock,
  type Block,
  type Span,
} from '../../../core/simulation/blocks.ts';
import { outputsOf, type Simulator } from '../../../core/simulation/run.ts';

/** A run that meets a limit ends its block; the rest of the span follows, since every run is owed an answer. */
export function simulateSpan(simulator: Simulator, span: Span): Block[] {
  const blocks: Block[] = [];
  const end = span.first + span.count;
  let packed = NOTHING;
  let start = span.first;
  const cut = (before: number): Block => sliceBlock({ ...span, ...packed }, start, before);
  for (let number = span.first; number < end; number++) {
    try {
      const run = simulator(span.design, number);
      // Every run of a built-in simulator has the same outputs.
      if (packed === NOTHING) packed = allocateRuns(Object.keys(outputsOf(run)), span.count);
      packRun(packed, number - span.first, run);
    } catch (error) {
      if (!(error instanceof SigmabenchError)) throw error;
      blocks.push({ ...cut(number), fatal: toFailure(error) });
      start = number + 1;
    }
  }
  return start < end ? [...blocks, cut(end)] : blocks;
}
