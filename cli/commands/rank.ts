import type { Input } from '../../service/api/handlers.ts';
import { printedResult } from '../../service/api/result.ts';
import { rankingFields, readingFields } from '../../service/rank/options.ts';
import type { RankingRecord } from '../../service/rank/record.ts';
import { describeSource } from '../../service/rank/wording.ts';
import type { Command } from '../options.ts';
import { formatRanking } from '../print/ranking.ts';
import { paragraphs } from '../print/table.ts';
import { printable } from '../print/text.ts';
import { print, withSession } from '../session.ts';

const FIELDS = ['next', ...Object.keys(readingFields), ...Object.keys(rankingFields)];

const MARKS = new Map([
  ['.', 'point'],
  ['dot', 'point'],
  [',', 'comma'],
]);

const rank: Command = (file, options) =>
  withSession(options, async ({ call }) => {
    const { decimal, confidence } = options;
    const request = {
      ...Object.fromEntries(Object.entries(options).filter(([flag]) => FIELDS.includes(flag))),
      file,
      decimal: MARKS.get(decimal ?? '') ?? decimal,
      confidence: confidence === 'none' ? null : confidence,
    };
    // The dispatcher checks the flags' values.
    const { id } = await call('rank.run', request as Input<'rank.run'>);
    const record = (await call('record.get', { id })) as RankingRecord;
    print(options, printedResult(record), () =>
      paragraphs(
        printable(describeSource(record.result!.source)),
        formatRanking(record.result!),
        `Saved as number ${id}.`,
      ),
    );
  });

export default rank;
