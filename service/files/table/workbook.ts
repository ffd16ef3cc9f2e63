import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { inputError, SigmabenchError } from '../../../core/errors.ts';
import { sheetPieces } from './sheet-pieces.ts';
import type { Cell, Grid } from './types.ts';
import { unzipWorkbook } from './unzip.ts';

const EMPTY_SHEET = Buffer.from('<worksheet><sheetData></sheetData></worksheet>');

type Piece = unknown[][];

export async function workbookGrids(bytes: Uint8Array, label: string): Promise<Grid[]> {
  try {
    return [...(await readSheets(bytes, label))].map(([sheet, pieces]) => sheetGrid(sheet, pieces));
  } catch (error) {
    if (error instanceof SigmabenchError) throw error;
    const cause = error instanceof Error ? ` (${error.message.slice(0, 100)})` : '';
    throw inputError(
      `${label} is damaged or cut short${cause}; open it in a spreadsheet and save it again as .xlsx or CSV`,
    );
  }
}

/** The reader is given the workbook again for each piece of its sheets, and only ever sees parts of a checked size. */
async function readSheets(bytes: Uint8Array, label: string): Promise<Map<string, Piece[]>> {
  const parts = unzipWorkbook(bytes, label);
  if (!parts['xl/workbook.xml']) {
    throw inputError(
      `${label} is a zip file but no .xlsx workbook (.ods, .xlsb and .numbers are not read); unzip it, or save it as .xlsx or CSV`,
    );
  }
  // The shared texts are parsed each time, so larger pieces keep the whole cost linear.
  const sharedBytes = parts['xl/sharedStrings.xml']?.length ?? 0;
  const cutters = Object.keys(parts)
    .filter((name) => /<(?:\w+:)?worksheet[\s>]/.test(Buffer.from(parts[name].subarray(0, 1000)).toString()))
    .map((name) => ({ name, pieces: sheetPieces(parts[name], label, sharedBytes) }));
  const sheets = new Map<string, Piece[]>();
  for (;;) {
    for (const { name, pieces } of cutters) parts[name] = pieces.next().value ?? EMPTY_SHEET;
    if (sheets.size > 0 && cutters.every(({ name }) => parts[name] === EMPTY_SHEET)) return sheets;
    const read = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    if (read.length === 0) return sheets;
    // A sheet that is one chart has no data.
    for (const { sheet, data } of read) sheets.set(sheet, [...(sheets.get(sheet) ?? []), data ?? []]);
  }
}

function sheetGrid(sheet: string, pieces: Piece[]): Grid {
  return {
    sheet,
    // A workbook within the size limit has fewer cells than the limit on runs.
    hasMoreRowsThan: () => false,
    hasMoreCellsThan: () => false,
    walk(visit) {
      for (const rows of pieces) {
        for (let index = 1; index < rows.length; index++) {
          if (rows[index].every((value) => value === null)) continue;
          if (visit({ number: Number(rows[0][0]) + index + 1, cells: rows[index].map(toCell) }) === false)
            return;
        }
      }
    },
  };
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '#NUM!';
  return value === null ? '' : String(value).trim();
}
