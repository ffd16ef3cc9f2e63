import { amendQuestion } from '../../core/spec/amend.ts';
import type { Input } from '../../service/api/handlers.ts';
import { quoteForShell } from '../../service/files/shell.ts';
import { selectionOf } from '../flags/question.ts';
import { TABLE_FLAGS } from '../flags/table.ts';
import type { Command } from '../options.ts';
import { showRecord } from '../results.ts';
import { withSession } from '../session.ts';

const MARKS = new Map([
  ['.', 'point'],
  ['dot', 'point'],
  [',', 'comma'],
]);

const rank: Command = (file, options) =>
  withSession(options, async (session) => {
    const request = {
      ...Object.fromEntries(Object.entries(options).filter(([flag]) => flag in TABLE_FLAGS)),
      file,
      next: options.next,
      decimal: MARKS.get(options.decimal ?? '') ?? options.decimal,
      selection: amendQuestion({}, selectionOf(options)),
      command: ['sigmabench', ...process.argv.slice(2).map(quoteForShell)].join(' '),
    };
    // The dispatcher checks the flags' values.
    const { id } = await session.call('rank.run', request as Input<'rank.run'>);
    await showRecord(session, id, options);
  });

export default rank;
