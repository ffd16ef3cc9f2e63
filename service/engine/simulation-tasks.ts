import { inputError, toFailure } from '../../core/errors.ts';
import type { Block, Span } from '../../core/simulation/blocks.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import { replayRun, type Replay } from '../../core/tracking/replay.ts';
import { runTrackFile, type TrackResult } from '../../core/tracking/track-file.ts';
import { createSpanSimulator, type SpanSimulator } from './pool/built-in.ts';

/** A thread serves one experiment for all its life. */
let simulator: SpanSimulator | undefined;

export function simulate(spans: Span[], spec: ExperimentSpec): Block[] {
  return (simulator ??= createSpanSimulator(spec))(spans);
}

export function replay({ design, run }: { design: number; run: number }, spec: ExperimentSpec): Replay {
  return replayRun(spec, design, run);
}

/** Here the measurements are given, so a cluster past the limit is the input's fault. */
export function track(input: unknown): TrackResult {
  try {
    return runTrackFile(input);
  } catch (error) {
    const { code, message } = toFailure(error);
    throw code === 'limit' ? inputError(message) : error;
  }
}
