import { quote } from '../../../core/spec/parse.ts';
import { listOf } from '../../files/table/messages.ts';
import type { RankingSource } from './record.ts';

/** Which columns a ranking used, in a sentence. */
export function describeSource({ file, sheet, shape, columns }: RankingSource): string {
  const { design, value, designs = [], ...statistics } = columns;
  const used = {
    runs: `a row per run, with designs from ${quote(design)} and values from ${quote(value)}`,
    columns: `a column per design: ${listOf(designs.map(quote))}`,
    summary: `a summary, with designs from ${quote(design)} and the columns ${listOf(Object.values(statistics).map(quote))}`,
  }[shape];
  return `Read ${sheet === undefined ? '' : `sheet ${quote(sheet)} of `}${file} as ${used}.`;
}
