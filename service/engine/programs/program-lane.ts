import { SigmabenchError, toFailure } from '../../../core/errors.ts';
import {
  allocateRuns,
  NOTHING,
  packRun,
  type Block,
  type PackedRuns,
} from '../../../core/simulation/blocks.ts';
import { createRequests } from '../../../core/simulation/request.ts';
import { outputsOf, type Run } from '../../../core/simulation/run.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { watchProgramFiles } from '../pool/program-files.ts';
import type { Lane } from '../pool/types.ts';
import { onceProgram } from './once-program.ts';
import { StreamProgram } from './stream-program.ts';

const TRIES = 2;

/** One copy of the user's program. Each run is handed over as soon as it finishes. */
export function programLane(
  spec: CommandSpec,
  folder: string | null,
  notice: (message: string) => void,
): Lane {
  const options = { settings: spec.simulator, selection: spec.selection, folder, notice };
  const program = spec.simulator.mode === 'once' ? onceProgram(options) : new StreamProgram(options);
  const requestOf = createRequests(spec);
  const hashFiles = watchProgramFiles(spec.simulator.command, folder);
  const closer = new AbortController();

  async function simulateRun(design: number, run: number): Promise<Block> {
    const request = requestOf(design, run);
    let block: Block = { design, first: run, count: 1, ...NOTHING, program: hashFiles() };
    const failedTries: Block['failedTries'] = [];
    try {
      while (failedTries.length < TRIES) {
        closer.signal.throwIfAborted();
        const attempt = await program.attempt(request);
        // Outputs that the question does not use are kept from a failed run too.
        block = { ...block, ...(attempt.run && pack(attempt.run)), warnings: attempt.warnings };
        if (!('reason' in attempt)) return { ...block, failedTries };
        failedTries.push({
          design,
          run,
          seed: request.seed,
          reason: attempt.reason,
          errorOutput: attempt.errorOutput,
        });
      }
    } catch (error) {
      if (!(error instanceof SigmabenchError) || error.code !== 'limit') throw error;
      return { design, first: run, count: 0, ...NOTHING, fatal: toFailure(error) };
    }
    // A run that we cut short has not failed.
    closer.signal.throwIfAborted();
    return { ...block, failedTries };
  }

  return {
    ready: async () => undefined,
    async simulate(spans, deliver) {
      for (const { design, first, count } of spans) {
        for (let run = first; run < first + count; run++) deliver(await simulateRun(design, run));
      }
    },
    close() {
      closer.abort();
      return program.close();
    },
  };
}

function pack(run: Run): PackedRuns | undefined {
  const outputs = outputsOf(run);
  if (Object.values(outputs).every(({ count }) => count === 0)) return undefined;
  const packed = allocateRuns(Object.keys(outputs), 1);
  packRun(packed, 0, run);
  return packed;
}
