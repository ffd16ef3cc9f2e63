import { toId } from '../arguments.ts';
import type { Command } from '../options.ts';
import { showRecord } from '../results.ts';
import { withSession } from '../session.ts';

const show: Command = (argument, options) =>
  withSession(options, async (session) => {
    await showRecord(session, toId(argument), options);
  });

export default show;
