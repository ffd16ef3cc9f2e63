import seedrandom from 'seedrandom';

/** Stored with every record. Raise it when any seed would give other numbers than before. */
export const STREAMS_VERSION = 1;

/** 128 bits that name a family of random streams. */
export type Key = Int32Array;

export function rootKey(seed: string): Key {
  // seedrandom repeats its text to fill the key and keeps 8 bits a character, so "1" and "11" would collide.
  // Hex digits of the hashed text are framed, short enough for its 256 bytes, and lose nothing.
  const framed = Array.from(deriveKey(Int32Array.of(1, 2, 3, 4), seed), (word) => (word >>> 0).toString(16));
  const expander = seedrandom(`sigmabench:${framed.join('.')};`);
  return Int32Array.from({ length: 4 }, () => expander.int32());
}

/** The key for one purpose, design or sensor. Different label lists give unrelated keys. */
export function deriveKey(parent: Key, ...labels: (string | number)[]): Key {
  const key = parent.slice();
  for (const label of labels) {
    const text = `${typeof label}:${label}`;
    absorb(key, text.length);
    for (let index = 0; index < text.length; index++) absorb(key, text.charCodeAt(index));
  }
  return key;
}

/** Mixes one word into all 128 bits. Each step can be undone, so different words give different states. */
export function absorb(state: Int32Array, word: number): void {
  let a = state[0] ^ word;
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let round = 0; round < 2; round++) {
    a = avalanche((a + d + 0x9e3779b9) | 0);
    b = avalanche(b ^ a);
    c = avalanche((c + b) | 0);
    d = avalanche(d ^ c);
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

/** A one-to-one scrambling of 32 bits, with MurmurHash3's finalising constants. */
function avalanche(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** A short seed for a file that gives none. */
export function drawSeed(): string {
  return String(Math.floor(Math.random() * 9e9) + 1e9);
}
