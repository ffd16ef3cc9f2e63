import { inputError } from '../../core/errors.ts';
import { formatCount, plural } from '../../core/format.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { quote } from '../../core/spec/parse.ts';
import { readNumber } from '../ui/number-entry.ts';

/** MATLAB prints a common factor, such as "1.0e+03 *", above the matrix. */
const COMMON_FACTOR = /^\s*(1\.0e[+-]\d+)\s*\*/i;
const COLUMN_BLOCK = /^\s*Columns? \d+.*$/m;

/** Whether pasted text holds more than one cell's worth. */
export function looksLikeMatrix(text: string): boolean {
  return /[\n\t;[]|\d,? +[-+.\d]/.test(text.trim());
}

/** A square matrix as a spreadsheet, MATLAB or NumPy writes it. A triangle is mirrored. */
export function readMatrix(pasted: string): number[][] {
  if (pasted.length > LIMITS.specFileBytes)
    throw inputError('The pasted text is too long to be a covariance.');
  const unnamed = pasted.replace(/\r\n?/g, '\n').replace(/^\s*[\w.]+\s*=/, '');
  const factor = COMMON_FACTOR.exec(unnamed)?.[1];
  const text = unnamed.replace(COMMON_FACTOR, '').replace(/(?<=\d[,;]? *)\.\.\. *\n/g, ' ');
  if (text.includes('...'))
    throw inputError('The matrix was printed with “...” in place of some cells. Print it whole.');
  const rows = withoutHeadings(splitRows(text).filter((row) => row.some(Boolean)));
  if (rows.length === 0) throw inputError('The pasted text holds no numbers.');
  if (rows.length > LIMITS.dimension) {
    throw inputError(`The matrix is past the limit of ${formatCount(LIMITS.dimension)} dimensions.`);
  }
  const isLower = rows.every((row, i) => row.length === i + 1);
  const ragged = isLower ? -1 : rows.findIndex((row) => row.length !== rows.length);
  if (ragged >= 0) {
    throw inputError(
      `A covariance is square, but this has ${plural(rows.length, 'row')}, and row ${ragged + 1} has ${plural(rows[ragged].length, 'number')}.`,
    );
  }
  return rows.map((row, i) =>
    rows.map((mirror, j) => {
      const value = readCell(row[j] || mirror[i] || '', i, j);
      return factor ? Number((value * Number(factor)).toPrecision(15)) : value;
    }),
  );
}

function splitRows(text: string): string[][] {
  const words = (line: string): string[] => line.split(/[\s,]+/).filter(Boolean);
  const bracketed = text.match(/\[[^[\]]*\]/g) ?? [];
  if (bracketed.length > 1) return bracketed.map((row) => words(row.slice(1, -1)));
  if (bracketed.length === 1) return bracketed[0].slice(1, -1).split(/[;\n]/).map(words);
  if (COLUMN_BLOCK.test(text)) {
    const blocks = text.split(COLUMN_BLOCK).filter((block) => block.trim());
    const parts = blocks.map((block) => block.trim().split('\n').map(words));
    return (parts[0] ?? []).map((_, row) => parts.flatMap((part) => part[row] ?? []));
  }
  const lines = text.split('\n').filter((line) => line.trim());
  // Only between tabs, or the semicolons of a table, can a comma be a decimal mark.
  const separator = text.includes('\t') ? '\t' : lines.length > 1 && /;.*\d/.test(lines[0]) && ';';
  if (separator) return lines.map((line) => line.split(separator).map((cell) => cell.trim()));
  return text.split(/[;\n]/).map(words);
}

function withoutHeadings(rows: string[][]): string[][] {
  const isLabel = (cell = ''): boolean => /^[^\d.,+\-−]/.test(cell) && !/^(nan|inf)/i.test(cell);
  const body = rows[0]?.every((cell) => cell === '' || isLabel(cell)) ? rows.slice(1) : rows;
  return body.every(([first]) => isLabel(first)) ? body.map((row) => row.slice(1)) : body;
}

function readCell(cell: string, row: number, column: number): number {
  const value = readNumber(/^-?\d{1,3}(,\d{3})+\.\d+$/.test(cell) ? cell.replaceAll(',', '') : cell);
  if (typeof value === 'number') return value;
  const cause = /^-?\d+,\d{3}$/.test(cell)
    ? 'whose comma could mark thousands or decimals. Copy it with a decimal point and no separators'
    : 'which is not a number';
  throw inputError(`Row ${row + 1}, column ${column + 1} holds ${quote(cell)}, ${cause}.`);
}
