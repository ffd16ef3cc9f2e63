import { endianness } from 'node:os';
import { extname } from 'node:path';
import { inputError } from '../../core/errors.ts';
import type { CloudPlan } from '../../core/sampling/types.ts';

export type FormatName = 'csv' | 'npy' | 'json';

/** A file is its head, every block in order, and its tail, so that no cloud has to fit in memory. */
interface Format {
  head(plan: CloudPlan): string | Uint8Array;
  block(points: Float64Array, dimension: number, isFirst: boolean): Uint8Array;
  tail: string;
}

export const FORMATS: Record<FormatName, Format> = {
  csv: {
    head: ({ columns }) => `${columns.join()}\n`,
    block: (points, dimension) => encode(rowsOf(points, dimension).map((row) => `${row}\n`)),
    tail: '',
  },
  npy: {
    head: ({ count, columns }) => npyHeader(count, columns.length),
    block: (points) => new Uint8Array(points.buffer, points.byteOffset, points.byteLength),
    tail: '',
  },
  json: {
    head: ({ columns }) => `{"columns":${JSON.stringify(columns)},"points":[`,
    block: (points, dimension, isFirst) =>
      encode(rowsOf(points, dimension).map((row, index) => `${isFirst && index === 0 ? '' : ','}\n[${row}]`)),
    tail: '\n]}\n',
  },
};

export function formatOf(file: string): FormatName {
  const ending = extname(file).slice(1).toLowerCase();
  if (Object.hasOwn(FORMATS, ending)) return ending as FormatName;
  throw inputError(
    `${file} has no ending that names a format for points; end it in .csv, .npy or .json`,
    'out',
  );
}

/** JavaScript prints the shortest digits that read back as the same number. */
function rowsOf(points: Float64Array, dimension: number): string[] {
  const rows: string[] = [];
  for (let at = 0; at < points.length; at += dimension) {
    let row = `${points[at]}`;
    for (let axis = 1; axis < dimension; axis++) row += `,${points[at + axis]}`;
    rows.push(row);
  }
  return rows;
}

function encode(lines: string[]): Uint8Array {
  return new TextEncoder().encode(lines.join(''));
}

const NPY_MAGIC = '\x93NUMPY\x01\x00';
const NPY_ALIGNMENT = 64;

/** Version 1.0 of NumPy's format: the magic, the length of a Python dictionary, and that dictionary padded. */
function npyHeader(count: number, dimension: number): Uint8Array {
  const type = endianness() === 'LE' ? '<f8' : '>f8';
  const dictionary = `{'descr': '${type}', 'fortran_order': False, 'shape': (${count}, ${dimension}), }`;
  const text = `${NPY_MAGIC}\0\0${dictionary}`;
  const length = Math.ceil((text.length + 1) / NPY_ALIGNMENT) * NPY_ALIGNMENT;
  const header = Buffer.from(`${text.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length - NPY_MAGIC.length - 2, NPY_MAGIC.length);
  return header;
}
