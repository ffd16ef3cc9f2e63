import { inputError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/format.ts';
import { LIMITS } from '../../../core/spec/limits.ts';

const PIECE_BYTES = 2_000_000;
/** The reader fills in the whole rectangle up to the furthest cell. */
const MOST_CELLS = 5 * LIMITS.runs;

/**
 * A sheet's XML as smaller sheets, because read-excel-file slows down and then overflows the stack on some
 * hundred thousand rows. Each piece starts at row 2, and its cell A1 holds what to add to get the true rows.
 * `leastBytes` makes the pieces larger.
 */
export function* sheetPieces(part: Uint8Array, label: string, leastBytes: number): Generator<Buffer> {
  const bytes = Buffer.from(part.buffer, part.byteOffset, part.length);
  // Latin-1 keeps every byte, so text in UTF-8 passes through whole.
  const opening = /<((?:\w+:)?)sheetData>/.exec(bytes.toString('latin1', 0, PIECE_BYTES));
  if (!opening) return;
  const prefix = opening[1];
  const first = opening.index + opening[0].length;
  const last = bytes.lastIndexOf(`</${prefix}sheetData>`);
  if (last < 0) throw new Error('a sheet has no end');
  const head = bytes.toString('latin1', 0, first);
  const extent = { rows: 0, letters: 'A' };
  for (let start = first, end; start < last; start = end) {
    end = bytes.indexOf(`<${prefix}row `, start + Math.max(PIECE_BYTES, leastBytes));
    if (end < 0 || end > last) end = last;
    const rows = showLostCells(bytes.toString('latin1', start, end));
    const shift = Number(/ r=["'][A-Z]*(\d+)/.exec(rows)?.[1] ?? 1) - 2;
    const moved = rows.replace(
      / r=["']([A-Z]*)(\d+)["']([^<>]*>)/g,
      (_, letters: string, row: string, rest: string) => {
        // An empty cell that only has a format takes no room.
        if (!letters || !rest.endsWith('/>')) widen(extent, letters, Number(row));
        return ` r="${letters}${Number(row) - shift}"${rest}`;
      },
    );
    checkExtent(extent, label);
    const marker = `<row r="1"><c r="A1"><v>${shift}</v></c></row>`;
    yield Buffer.from(`${head}${marker}${moved}</${prefix}sheetData></${prefix}worksheet>`, 'latin1');
  }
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

interface Extent {
  rows: number;
  letters: string;
}

function widen(extent: Extent, letters: string, row: number): void {
  extent.rows = Math.max(extent.rows, row);
  const longer = letters.length - extent.letters.length;
  if (longer > 0 || (longer === 0 && letters > extent.letters)) extent.letters = letters;
}

function checkExtent(extent: Extent, label: string): void {
  const letters = extent.letters.slice(0, 10);
  const columns = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  if (extent.rows <= LIMITS.runs && extent.rows * columns <= MOST_CELLS) return;
  const reach = `reaches row ${extent.rows} and column ${letters}, past the limit of ${formatCount(MOST_CELLS)} cells`;
  throw inputError(`a sheet of ${label} ${reach}; delete stray cells far from the table, or save it as CSV`);
}
