import { parseArgs } from 'node:util';
import writeWorkbook from 'write-excel-file/node';
import { findTable } from '../../service/files/table/open.ts';
import { planColumns } from '../../service/kinds/ranking/plan/shape.ts';
import { surveyOf } from '../../service/kinds/ranking/plan/survey.ts';
import { rankFile } from '../../service/kinds/ranking/rank-file.ts';
import { openRecorded, readRecorded } from '../../service/kinds/ranking/read/recorded.ts';

export const dropped = (content, name = 'data.csv') => ({
  name,
  base64: Buffer.from(content).toString('base64'),
});

/** What `rank` reads from a file: each design's values or summary by name, and the warnings by code. */
export async function read(content, options = {}) {
  const table = findTable(...(await openRecorded(dropped(content), options)));
  const survey = surveyOf(table, options, { metric: options.metric, outputs: [], leastDesigns: 2 });
  const { designs, source, metric, unit } = readRecorded(survey, planColumns(survey));
  return {
    designs: Object.fromEntries(
      designs.map(({ name, values, parameters, ...summary }) => [name, values ? [...values] : summary]),
    ),
    warnings: Object.fromEntries(table.warnings.map(({ code, message }) => [code, message])),
    source,
    metric,
    unit,
  };
}

/** An .xlsx file from `{sheet name: rows}`. */
export function workbook(sheets) {
  return writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

const [TEXT, LIST, SWITCH] = [{ type: 'string' }, { type: 'string', multiple: true }, { type: 'boolean' }];
const FLAGS = { design: LIST, where: LIST, ignore: LIST, last: SWITCH, paired: SWITCH };
for (const flag of ['value', 'run', 'count', 'shape', 'metric', 'goal']) FLAGS[flag] = TEXT;

/** The fields of `rank.run` that these flags give. */
export const optionsOf = (args) => ({ ...parseArgs({ args, options: FLAGS }).values });

export const rank = async (content, options = {}) =>
  (await rankFile({ file: dropped(content), ...options })).result;

/** The options that each line of a refusal's advice adds. */
export function adviceIn(message) {
  return [...message.matchAll(/^ {2}add (.*)$/gm)].map(([, flags]) =>
    optionsOf(
      [...flags.matchAll(/'([^']*)'|"([^"]*)"|\S+/g)].map(
        ([word, single, double]) => single ?? double ?? word,
      ),
    ),
  );
}
