import { endianness } from 'node:os';
import { extname } from 'node:path';
import { inputError } from '../../../core/errors.ts';
import type { CloudPlan } from '../../../core/sampling/types.ts';

export type FormatName = 'csv' | 'npy' | 'json';

/** A file is its head, every block in order, and its tail, so that no cloud has to fit in memory. */
interface Format {
  head(plan: CloudPlan): string | Uint8Array;
  /** The most bytes that one number may take. */
  numberBytes: number;
  /** Returns how many bytes it wrote. */
  block(points: Float64Array, dimension: number, isFirst: boolean, into: Uint8Array): number;
  tail: string;
}

/** The longest double, such as -0.0000012345678901234567, and the marks around a row that holds nothing else. */
const TEXT_BYTES = 25 + 4;

export const FORMATS: Record<FormatName, Format> = {
  csv: {
    head: ({ columns }) => `${columns.join()}\n`,
    numberBytes: TEXT_BYTES,
    block: (points, dimension, _, into) => writeRows(points, dimension, ['', '\n', '\n'], into),
    tail: '',
  },
  npy: {
    head: ({ count, columns }) => npyHeader(count, columns.length),
    numberBytes: Float64Array.BYTES_PER_ELEMENT,
    block(points, _dimension, _isFirst, into) {
      into.set(new Uint8Array(points.buffer, points.byteOffset, points.byteLength));
      return points.byteLength;
    },
    tail: '',
  },
  json: {
    head: ({ columns }) => `{"columns":${JSON.stringify(columns)},"points":[`,
    numberBytes: TEXT_BYTES,
    block: (points, dimension, isFirst, into) =>
      writeRows(points, dimension, [isFirst ? '\n[' : ',\n[', '],\n[', ']'], into),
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

/**
 * JavaScript prints the shortest digits that read back as the same number. Each goes straight into the bytes,
 * because a block held as text would swell the thread's heap.
 */
function writeRows(
  points: Float64Array,
  dimension: number,
  [before, between, after]: string[],
  into: Uint8Array,
): number {
  if (points.length === 0) return 0;
  let length = writeText(before, into, 0);
  for (let at = 0; at < points.length; at++) {
    if (at > 0) length = writeText(at % dimension === 0 ? between : ',', into, length);
    length = writeText(JSON.stringify(points[at]), into, length);
  }
  return writeText(after, into, length);
}

function writeText(text: string, into: Uint8Array, start: number): number {
  for (let index = 0; index < text.length; index++) into[start + index] = text.charCodeAt(index);
  return start + text.length;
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
