import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { inputError, toFailure } from '../../../core/errors.ts';
import { isKind, parseExperiment } from '../../../core/spec/experiment.ts';
import { VERSION } from '../../files/installation.ts';
import { parseJson } from '../programs/fields.ts';
import { createSpanSimulator } from './built-in.ts';
import { programLane } from '../programs/program-lane.ts';
import type { Lane, Workload } from './types.ts';
import type { WorkerReply, WorkerRequest } from './worker-protocol.ts';

function laneFor({ spec: given, folder }: Workload, notice: (message: string) => void): Lane {
  const spec = parseExperiment(given);
  if (isKind(spec, 'command')) return programLane(spec, folder, notice);
  const simulate = createSpanSimulator(spec);
  return {
    ready: async () => undefined,
    simulate: async (spans, deliver) => simulate(spans).forEach(deliver),
    close: async () => undefined,
  };
}

/** Simulates what is asked for on `input`, until that closes. */
export async function serveRuns(input: Readable, output: Writable): Promise<void> {
  const reply = (message: WorkerReply): void => void output.write(`${JSON.stringify(message)}\n`);
  let lane: Lane | undefined;

  async function answer(request: WorkerRequest | undefined): Promise<void> {
    if (!lane && request instanceof Object && 'load' in request) {
      if (request.load.version !== VERSION) {
        throw inputError(
          `The worker has sigmabench ${VERSION}, not ${request.load.version}. Install one version on every machine.`,
        );
      }
      lane = laneFor(request.load, (message) => reply({ worker: 'notice', message }));
    } else if (lane && request instanceof Object && 'simulate' in request) {
      await lane.simulate(request.simulate, (block) =>
        reply({ worker: 'block', block: { ...block, numbers: [...block.numbers] } }),
      );
    } else {
      throw inputError(
        'A worker takes its requests from sigmabench itself. Use `sigmabench run FILE --launcher "…"`.',
      );
    }
  }

  // Reading goes on during a run, so that the end of the input also stops a program that hangs.
  let queue = Promise.resolve();
  for await (const line of createInterface({ input })) {
    queue = queue
      .then(() => answer(parseJson(line) as WorkerRequest | undefined))
      .then(
        () => reply({ worker: 'done' }),
        (error: unknown) => reply({ worker: 'failure', failure: toFailure(error) }),
      );
  }
  await lane?.close();
  await queue;
  await lane?.close();
}
