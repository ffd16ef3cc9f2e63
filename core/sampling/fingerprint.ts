import { absorb } from '../random/key.ts';

/** 128 bits that change with any bit of any number. It finds accidents, and is no defence against forgery. */
export function hashOf(points: Float64Array): Int32Array {
  const words = new Int32Array(points.buffer, points.byteOffset, points.length * 2);
  let a = 1;
  let b = 2;
  let c = 3;
  let d = 4;
  for (let at = 0; at < words.length; at += 2) {
    a = Math.imul(((a << 13) | (a >>> 19)) ^ words[at], 0x9e3779b1);
    b = Math.imul(((b << 15) | (b >>> 17)) ^ words[at + 1], 0x85ebca6b);
    c = (((c << 7) | (c >>> 25)) + a) | 0;
    d = (((d << 11) | (d >>> 21)) + b) | 0;
  }
  return chainHashes(Int32Array.of(points.length, 0, 0, 0), Int32Array.of(a, b, c, d));
}

/** Changes and returns `earlier`. */
export function chainHashes(earlier: Int32Array, later: Int32Array): Int32Array {
  for (const word of later) absorb(earlier, word);
  return earlier;
}

export function hashToText(hash: Int32Array): string {
  return Array.from(hash, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
