import type { Command } from '../options.ts';
import { showRecord } from '../results.ts';
import { withSession } from '../session.ts';

const importBundle: Command = (path, options) =>
  withSession(options, async (session) => {
    const { id } = await session.call('record.import', {
      path,
      trust: options.trust,
      folder: options.folder,
    });
    await showRecord(session, id, options);
  });

export default importBundle;
