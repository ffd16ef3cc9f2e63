import { exp, log } from '../portable-math.ts';
import { absorb, deriveKey, rootKey, type Key } from './key.ts';
import { EDGES, HEIGHTS, TAIL_START } from './ziggurat.ts';

/** xoshiro128++ (Blackman and Vigna). A key and an index, such as a run number, name one stream. */
export class Stream {
  readonly state: Int32Array = new Int32Array(4);

  constructor(key: Key, index = 0) {
    this.reseed(key, index);
  }

  /** Restarts as another stream without allocating. `index` must fit in 32 bits. */
  reseed(key: Key, index: number): void {
    const state = this.state;
    for (let word = 0; word < 4; word++) state[word] = key[word];
    absorb(state, index);
  }

  /** 32 random bits, signed. */
  int32(): number {
    const state = this.state;
    const first = state[0];
    const second = state[1];
    const third = state[2] ^ first;
    const fourth = state[3] ^ second;
    const sum = (first + state[3]) | 0;
    state[0] = first ^ fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = (fourth << 11) | (fourth >>> 21);
    return (((sum << 7) | (sum >>> 25)) + first) | 0;
  }

  /** Strictly between 0 and 1, so that its logarithm is finite. */
  uniform(): number {
    return ((this.int32() >>> 6) * 2 ** 26 + (this.int32() >>> 6) + 0.5) * 2 ** -52;
  }

  exponential(): number {
    return -log(this.uniform());
  }

  normal(): number {
    const bits = this.int32();
    const layer = bits & 255;
    const x = ((this.int32() >> 3) * 2 ** 24 + (bits >>> 8) + 0.5) * 2 ** -52 * EDGES[layer];
    return Math.abs(x) < EDGES[layer + 1] ? x : this.normalFromEdge(layer, x);
  }

  /** The one draw in seventy that falls where a layer overhangs the curve. Apart, so that `normal` inlines. */
  private normalFromEdge(layer: number, x: number): number {
    if (layer > 0) {
      const height = HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
      return height < exp(-0.5 * x * x) ? x : this.normal();
    }
    for (;;) {
      const excess = this.exponential() / TAIL_START;
      if (2 * this.exponential() > excess * excess) return Math.sign(x) * (TAIL_START + excess);
    }
  }
}

/** The stream for a seed text and a purpose, such as `streamFor('2024', 'clutter', 3)`. */
export function streamFor(seed: string, ...labels: (string | number)[]): Stream {
  return new Stream(deriveKey(rootKey(seed), ...labels));
}
