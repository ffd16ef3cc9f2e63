import { readExperiment, toId } from '../arguments.ts';
import { selectionOf } from '../flags/question.ts';
import type { Command } from '../options.ts';
import { finishExperiment } from '../results.ts';
import { withSession } from '../session.ts';
import { withTrust } from '../trust.ts';

const resume: Command = (argument, options) =>
  withSession(options, async (session) => {
    const { file, drop, folder, workers, launcher } = options;
    const id = toId(argument);
    // With a file, the flags lie over it exactly as they do in `run`.
    const changes =
      file === undefined
        ? { selection: selectionOf(options) }
        : { experiment: (await readExperiment(file, options)).experiment };
    const request = { id, ...changes, drop, folder, workers, launcher };
    await withTrust(options, (trust) => session.call('experiment.resume', { ...request, trust }));
    return finishExperiment(session, id, options);
  });

export default resume;
