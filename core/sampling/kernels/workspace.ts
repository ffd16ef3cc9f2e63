import { KERNELS_BASE64 } from './bytes.ts';

/** Declared here because core is also compiled without the DOM's and Node's types. */
declare const atob: (text: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

type KernelName =
  | 'fillUniform'
  | 'measureColumns'
  | 'divideColumns'
  | 'writePoints'
  | 'multiplyStripe'
  | 'squareRoots'
  | 'log2'
  | 'exp2'
  | 'readPoints'
  | 'readPlane'
  | 'shiftPoints'
  | 'mixNumbers'
  | 'countShells'
  | 'countSectors';

/** The functions of kernels.wat, which documents their arguments. */
type Kernels = Record<KernelName, (...addressesAndSizes: number[]) => void> &
  Record<'fillLayers' | 'countWithin', (...addressesAndSizes: number[]) => number> & {
    memory: { buffer: ArrayBuffer };
  };

export interface Workspace {
  kernels: Kernels;
  /** The whole memory, in both forms.  */
  numbers: Float64Array;
  words: Int32Array;
}

const SCRATCH_START = 1024;
const CACHE_LINE = 64;

let opened: Workspace | undefined;
let scratchEnd = SCRATCH_START;

/** One a thread. It is compiled on first use, since the window may import samplers but not compile WebAssembly. */
export function workspace(): Workspace {
  return (opened ??= openWorkspace());
}

/** Runs `work`, then takes back all the scratch arrays that it asked for. */
export function withScratch<T>(work: () => T): T {
  const start = scratchEnd;
  try {
    return work();
  } finally {
    scratchEnd = start;
  }
}

/** Zeros that the kernels can reach, at the address `byteOffset`. Valid until `withScratch` returns. */
export function scratch(length: number): Float64Array {
  return unwritten(length).fill(0);
}

function unwritten(length: number): Float64Array {
  const array = new Float64Array(workspace().numbers.buffer, scratchEnd, length);
  scratchEnd += roundUp(array.byteLength, CACHE_LINE);
  return array;
}

export function scratchCopy(numbers: ArrayLike<number>): Float64Array {
  const array = scratch(numbers.length);
  array.set(numbers);
  return array;
}

/** Each number twice, as the kernels read one that serves both lanes. */
export function scratchPairs(numbers: number[]): Float64Array {
  return scratchCopy(numbers.flatMap((number) => [number, number]));
}

/** Counts that the kernels can add to. */
export function scratchCounts(length: number): Int32Array {
  const { buffer, byteOffset } = scratch(Math.ceil(length / 2));
  return new Int32Array(buffer, byteOffset, length);
}

/** Points that are worth one copy into scratch memory, and that leave room there for the largest matrices. */
const MOST_HELD = 2 ** 19;

/** Runs `work` on a copy of the points that the kernels can read in place, unless they are too many. */
export function holding<T>(points: Float64Array, work: (held: Float64Array) => T): T {
  if (points.length > MOST_HELD) return work(points);
  return withScratch(() => {
    const held = unwritten(points.length);
    held.set(points);
    return work(held);
  });
}

/** Gives the address of `length` numbers from `start`, for points that are held, or else of a copy that the next call or scratch array overwrites. */
export function lender(points: Float64Array): (start: number, length: number) => number {
  const { numbers } = workspace();
  const { buffer, byteOffset } = points;
  if (buffer === numbers.buffer) return (start) => byteOffset + 8 * start;
  return (start, length) => {
    numbers.set(points.subarray(start, start + length), scratchEnd / 8);
    return scratchEnd;
  };
}

export function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

function openWorkspace(): Workspace {
  const bytes = Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0));
  const kernels = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Kernels;
  const { buffer } = kernels.memory;
  const view = new DataView(buffer);
  for (const [index, constant] of constants().entries()) {
    for (const at of [16 * index, 16 * index + 8]) {
      if (typeof constant === 'bigint') view.setBigUint64(at, constant, true);
      else view.setFloat64(at, constant, true);
    }
  }
  return { kernels, numbers: new Float64Array(buffer), words: new Int32Array(buffer) };
}

/** What `$constant` reads in kernels.wat, by index. A bigint is a pattern of bits. */
function constants(): (number | bigint)[] {
  const rootOfHalf = 0x3fe6a09e667f3bcdn;
  const logSeries = Array.from({ length: 10 }, (_, term) => (2 * Math.LOG2E) / (2 * term + 1));
  const expSeries = [1];
  for (let term = 1; term < 14; term++) expSeries.push((expSeries[term - 1] * Math.LN2) / term);
  return [
    0x7fffffffffffffffn, // 0: all but the sign
    0x3ff0000000000000n - rootOfHalf, // 1: carries into the exponent from √½ up
    0x000fffffffffffffn, // 2: the fraction
    rootOfHalf, // 3
    1, // 4
    2 ** 52, // 5
    2 ** 52 + 1023, // 6
    -Infinity, // 7
    -1023, // 8
    1023, // 9
    ...logSeries, // 10 to 19
    ...expSeries, // 20 to 33
    0x4000000000000001n, // 34: the number 2, with its last bit set
    3, // 35
    32n, // 36
  ];
}
