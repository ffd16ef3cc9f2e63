import { Option } from 'commander';
import { numeric, repeated } from './parsers.ts';

/** How `rank` reads its table. */
export interface TableOptions {
  design?: string[];
  value?: string;
  where?: string[];
  run?: string;
  last?: boolean;
  paired?: boolean;
  count?: string;
  ignore?: string[];
  shape?: string;
  header?: number;
  sheet?: string;
  decimal?: string;
  delimiter?: string;
  encoding?: string;
}

export const TABLE_FLAGS: Record<keyof TableOptions, Option> = {
  design: repeated('--design <column>', 'a column that names the design; repeat it for a combination'),
  value: new Option('--value <column>', 'the column that holds the values, or a pattern for --shape rows'),
  where: repeated('--where <column=value>', 'keep only the matching rows; may be repeated'),
  run: new Option('--run <column>', 'rows of a design with the same label here are one run'),
  last: new Option('--last', "count only a run's last row"),
  paired: new Option('--paired', 'runs with the same label or place shared their random numbers'),
  count: new Option('--count <column>', "a summary's number of runs"),
  ignore: repeated('--ignore <column>', 'take no notice of this column; may be repeated'),
  shape: new Option('--shape <shape>', 'runs, columns, rows or summary, where the file leaves it open'),
  header: numeric('--header <row>', 'the row of the column names, or 0 for none'),
  sheet: new Option('--sheet <name>', 'the sheet of an xlsx file'),
  decimal: new Option('--decimal <mark>', 'the decimal mark, where the file leaves it open'),
  delimiter: new Option('--delimiter <mark>', 'what parts the cells, where the file leaves it open'),
  encoding: new Option('--encoding <name>', "the file's encoding, such as windows-1250"),
};
