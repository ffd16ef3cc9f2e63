import { confidenceOf, toId } from '../arguments.ts';
import type { Command } from '../options.ts';
import { finishExperiment } from '../results.ts';
import { withSession } from '../session.ts';
import { withTrust } from '../trust.ts';

const resume: Command = (argument, options) =>
  withSession(options, async (session) => {
    const { maxRuns, folder, workers, launcher } = options;
    const request = {
      id: toId(argument),
      maxRuns,
      confidence: confidenceOf(options),
      folder,
      workers,
      launcher,
    };
    const { id } = await withTrust(options, (trust) =>
      session.call('experiment.resume', { ...request, trust }),
    );
    return finishExperiment(session, id, options);
  });

export default resume;
