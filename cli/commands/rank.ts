import type { Input } from '../../service/api/handlers.ts';
import { rankingFields, readingFields } from '../../service/kinds/ranking/options.ts';
import { confidenceOf } from '../arguments.ts';
import type { Command } from '../options.ts';
import { showRecord } from '../results.ts';
import { withSession } from '../session.ts';

const FIELDS = ['next', ...Object.keys(readingFields), ...Object.keys(rankingFields)];

const MARKS = new Map([
  ['.', 'point'],
  ['dot', 'point'],
  [',', 'comma'],
]);

const rank: Command = (file, options) =>
  withSession(options, async (session) => {
    const request = {
      ...Object.fromEntries(Object.entries(options).filter(([flag]) => FIELDS.includes(flag))),
      file,
      decimal: MARKS.get(options.decimal ?? '') ?? options.decimal,
      confidence: confidenceOf(options),
    };
    // The dispatcher checks the flags' values.
    const { id } = await session.call('rank.run', request as Input<'rank.run'>);
    await showRecord(session, id, options);
  });

export default rank;
