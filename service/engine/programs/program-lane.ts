import { SigmabenchError, toFailure } from '../../../core/errors.ts';
import { allocateRuns, packRun } from '../../../core/simulation/packed-runs.ts';
import { createRequests } from '../../../core/simulation/request.ts';
import { FAILED_RUN, type Run } from '../../../core/simulation/run.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { onceProgram } from './once-program.ts';
import { StreamProgram } from './stream-program.ts';
import type { Block, FailedTry, Lane } from '../pool/types.ts';

const TRIES = 2;

/** One copy of the user's program. Each run is handed over as soon as it finishes. */
export function programLane(
  spec: CommandSpec,
  folder: string | null,
  notice: (message: string) => void,
): Lane {
  const options = { settings: spec.simulator, folder, notice };
  const program = spec.simulator.mode === 'once' ? onceProgram(options) : new StreamProgram(options);
  const requestOf = createRequests(spec);
  const closer = new AbortController();

  async function simulateRun(design: number, run: number): Promise<Block> {
    const request = requestOf(design, run);
    const { seed } = request;
    const failedTries: FailedTry[] = [];
    let result: Run = FAILED_RUN;
    try {
      while (result === FAILED_RUN && failedTries.length < TRIES) {
        closer.signal.throwIfAborted();
        const attempt = await program.attempt(request);
        if ('run' in attempt) result = attempt.run;
        else failedTries.push({ design, run, seed, ...attempt });
      }
    } catch (error) {
      if (!(error instanceof SigmabenchError) || error.code !== 'limit') throw error;
      return { design, first: run, runs: allocateRuns(0), fatal: toFailure(error) };
    }
    // A run that we cut short has not failed.
    if (result === FAILED_RUN) closer.signal.throwIfAborted();
    const runs = allocateRuns(1);
    packRun(runs, 0, result);
    return { design, first: run, runs, failedTries };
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
