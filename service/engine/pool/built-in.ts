import { SigmabenchError, toFailure } from '../../../core/errors.ts';
import { allocateRuns, packRun, sliceBlock, type Block, type Span } from '../../../core/simulation/blocks.ts';
import type { Simulator } from '../../../core/simulation/run.ts';
import { createSimulator } from '../../../core/simulation/simulators.ts';
import { outputTableOf, type ExperimentSpec } from '../../../core/spec/experiment.ts';

export type SpanSimulator = (spans: Span[]) => Block[];

/** Every block has all of the simulator's outputs, also where its runs failed, so that neighbours can be joined. */
export function createSpanSimulator(spec: ExperimentSpec): SpanSimulator {
  const simulator = createSimulator(spec);
  const outputs = Object.keys(outputTableOf(spec).known);
  return (spans) => spans.flatMap((span) => simulateSpan(simulator, outputs, span));
}

/** A run that meets a limit ends its block; the rest of the span follows, since every run is owed an answer. */
function simulateSpan(simulator: Simulator, outputs: string[], span: Span): Block[] {
  const blocks: Block[] = [];
  const end = span.first + span.count;
  const packed = allocateRuns(outputs, span.count);
  let start = span.first;
  const cut = (before: number): Block => sliceBlock({ ...span, ...packed }, start, before);
  for (let number = span.first; number < end; number++) {
    try {
      packRun(packed, number - span.first, simulator(span.design, number));
    } catch (error) {
      if (!(error instanceof SigmabenchError)) throw error;
      blocks.push({ ...cut(number), fatal: toFailure(error) });
      start = number + 1;
    }
  }
  return start < end ? [...blocks, cut(end)] : blocks;
}
