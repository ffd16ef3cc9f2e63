import { readExperiment } from '../arguments.ts';
import type { Command } from '../options.ts';
import { finishExperiment } from '../results.ts';
import { withSession } from '../session.ts';

const run: Command = (file, options) =>
  withSession(options, async (session) => {
    const { workers, launcher } = options;
    const { id } = await session.call('experiment.start', {
      ...(await readExperiment(file, options)),
      workers,
      launcher,
    });
    return finishExperiment(session, id, options);
  });

export default run;
