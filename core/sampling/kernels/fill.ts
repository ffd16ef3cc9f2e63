import { exp, log, log1p, pow } from '../../portable-math.ts';
import type { Stream } from '../../random/stream.ts';
import { LAYERS, layersFor, rootOf, type Layers } from './layers.ts';
import { scratch, scratchCopy, scratchCounts, workspace } from './workspace.ts';

/** Fills a scratch array of even length with independent draws. */
export type Filler = (to: Float64Array) => void;

const STATE_WORDS = 64;

/** Uniform between −1 and 1, and never 0. It takes scratch memory. */
export function uniformFiller(stream: Stream): Filler {
  const { kernels } = workspace();
  const states = seedStates(stream);
  return (to) => kernels.fillUniform(to.byteOffset, to.byteLength, states);
}

/** The addresses of what `fillLayers` needs to make points of a plane gate while it draws. */
export interface PlaneGate {
  normals: number;
  radii: number;
  map: number;
  points: number;
}

const NO_GATE: PlaneGate = { normals: 0, radii: 0, map: 0, points: 0 };

/** With density proportional to exp(−|x|^power), for arrays of up to `most` numbers. It takes scratch memory. */
export function powerFiller(
  stream: Stream,
  power: number,
  most: number,
): (to: Float64Array, gate?: PlaneGate) => void {
  const { kernels, words, numbers } = workspace();
  const layers = layersFor(power);
  const edges = scratchCopy(layers.edges).byteOffset;
  const misses = scratch(most).byteOffset;
  const states = seedStates(stream);
  return (to, { normals, radii, map, points } = NO_GATE) => {
    const end = kernels.fillLayers(
      to.byteOffset,
      to.byteLength,
      states,
      edges,
      misses,
      normals,
      radii,
      map,
      points,
    );
    for (let miss = misses >> 2; miss < end >> 2; miss += 2) {
      const at = words[miss] >> 3;
      numbers[at] = settle(stream, layers, (words[miss + 1] - edges) >> 3, numbers[at]);
    }
  };
}

/** Starts the kernel's generators from the block's stream, and returns their address. */
export function seedStates(stream: Stream): number {
  const words = scratchCounts(STATE_WORDS);
  for (let word = 0; word < STATE_WORDS; word++) words[word] = stream.int32();
  return words.byteOffset;
}

/** The ziggurat's slow path, for a draw that fell where its layer overhangs the curve. */
function settle(stream: Stream, layers: Layers, layer: number, x: number): number {
  const { power, edges, heights } = layers;
  while (Math.abs(x) >= edges[layer + 1]) {
    if (layer === 0) return Math.sign(x) * drawTail(stream, layers);
    const height = heights[layer] + stream.uniform() * (heights[layer + 1] - heights[layer]);
    const depth = power === 2 ? x * x : power === 1 ? Math.abs(x) : pow(Math.abs(x), power);
    if (height < exp(-depth)) break;
    layer = stream.int32() & (LAYERS - 1);
    x = (2 * stream.uniform() - 1) * edges[layer];
  }
  return x;
}

/** x^power is a gamma variate beyond a known start, drawn by rejection from an exponential. */
function drawTail(stream: Stream, { power, heights }: Layers): number {
  const start = -log(heights[1]);
  const bend = 1 / power - 1;
  const slope = Math.max(0, bend) / start;
  for (;;) {
    const excess = stream.exponential() / (1 - slope);
    if (stream.exponential() >= slope * excess - bend * log1p(excess / start)) {
      return rootOf(start + excess, power);
    }
  }
}
