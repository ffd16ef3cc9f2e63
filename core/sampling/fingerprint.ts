import { absorb } from '../random/key.ts';

/** V8 optimises many short calls better than one long loop. */
const STRETCH = 4096;

/** 128 bits that change with any bit of any number. It finds accidents, and is no defence against forgery. */
export function hashOf(points: Float64Array): Int32Array {
  const words = new Int32Array(points.buffer, points.byteOffset, points.length * 2);
  const state = Int32Array.of(1, 2, 3, 4);
  for (let start = 0; start < words.length; start += STRETCH) {
    mixInto(state, words, start, Math.min(words.length, start + STRETCH));
  }
  return chainHashes(Int32Array.of(points.length, 0, 0, 0), state);
}

function mixInto(state: Int32Array, words: Int32Array, start: number, end: number): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let at = start; at < end; at += 2) {
    a = Math.imul(((a << 13) | (a >>> 19)) ^ words[at], 0x9e3779b1 | 0);
    b = Math.imul(((b << 15) | (b >>> 17)) ^ words[at + 1], 0x85ebca6b | 0);
    c = (((c << 7) | (c >>> 25)) + a) | 0;
    d = (((d << 11) | (d >>> 21)) + b) | 0;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

/** Changes and returns `earlier`. */
export function chainHashes(earlier: Int32Array, later: Int32Array): Int32Array {
  for (const word of later) absorb(earlier, word);
  return earlier;
}

export function hashToText(hash: Int32Array): string {
  return Array.from(hash, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
