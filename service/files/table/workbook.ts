import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { inputError, SigmabenchError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/format.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import type { Cell, Grid } from './types.ts';
import { unzipWorkbook } from './unzip.ts';

/** The reader fills in the whole rectangle up to the furthest cell. */
const MOST_CELLS = 5 * LIMITS.runs;

export async function workbookGrids(bytes: Uint8Array, label: string): Promise<Grid[]> {
  try {
    const sheets = await readWorkbook(repack(bytes, label));
    return sheets.map(({ sheet, data }) => sheetGrid(sheet, data));
  } catch (error) {
    if (error instanceof SigmabenchError) throw error;
    const cause = error instanceof Error ? ` (${error.message.slice(0, 100)})` : '';
    throw inputError(
      `${label} is damaged or cut short${cause}; open it in a spreadsheet and save it again as .xlsx or CSV`,
    );
  }
}

/** The reader only ever sees parts whose size has been checked. */
function repack(bytes: Uint8Array, label: string): ArrayBuffer {
  const parts = unzipWorkbook(bytes, label);
  if (!parts['xl/workbook.xml']) {
    throw inputError(
      `${label} is a zip file but no .xlsx workbook (.ods, .xlsb and .numbers are not read); unzip it, or save it as .xlsx or CSV`,
    );
  }
  for (const [name, part] of Object.entries(parts)) {
    if (!/^xl\/worksheets\/[^/]+$/.test(name)) continue;
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    checkExtent(xml, label);
    const shown = showLostCells(xml);
    if (shown !== xml) parts[name] = Buffer.from(shown, 'latin1');
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

/** The reader takes `#DIV/0!` and a formula with no saved result for blank cells, which would hide lost runs. */
function showLostCells(xml: string): string {
  return xml
    .replace(/ t="e"(?=[^<>]*>)/g, ' t="str"')
    .replace(
      /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>=$2</v></c>',
    );
}

function checkExtent(xml: string, label: string): void {
  let [rows, letters] = [0, 'A'];
  for (const [tag, column, row] of xml.matchAll(/ r=["']([A-Z]*)(\d+)["'][^<>]*>/g)) {
    // An empty cell that only has a format takes no room.
    if (column && tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(row));
    if (column.length > letters.length || (column.length === letters.length && column > letters))
      letters = column;
  }
  const columns = [...letters.slice(0, 10)].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  if (rows > LIMITS.runs || rows * columns > MOST_CELLS) {
    const reach = `reaches row ${rows} and column ${letters.slice(0, 10)}, past the limit of ${formatCount(MOST_CELLS)} cells`;
    throw inputError(
      `a sheet of ${label} ${reach}; delete stray cells far from the table, or save it as CSV`,
    );
  }
}

function sheetGrid(sheet: string, data: unknown[][]): Grid {
  return {
    sheet,
    hasMoreRowsThan: (limit) => data.length > limit,
    walk(visit) {
      for (const [index, values] of data.entries()) {
        if (values.every((value) => value === null)) continue;
        if (visit({ number: index + 1, cells: values.map(toCell) }) === false) return;
      }
    },
  };
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '#NUM!';
  return value === null ? '' : String(value).trim();
}
