import { readExperiment } from '../arguments.ts';
import type { Command } from '../options.ts';
import { showRecord } from '../results.ts';
import { withSession } from '../session.ts';

const calibrate: Command = (file, options) =>
  withSession(options, async (session) => {
    const { repeats, pool, workers, launcher } = options;
    const { id } = await session.call('calibration.start', {
      ...(await readExperiment(file, options)),
      repeats,
      pool,
      workers,
      launcher,
    });
    await session.complete(id);
    await showRecord(session, id, options);
  });

export default calibrate;
