import gammainc from '@stdlib/math-base-special-gammainc';
import { exp, log } from '../../portable-math.ts';

/** The kernel picks one with ten bits. */
export const LAYERS = 1024;

/** Marsaglia and Tsang's ziggurat for exp(−|x|^power): layers of equal area that together cover the curve. */
export interface Layers {
  power: number;
  /** Layer i reaches out to edges[i], and lies wholly under the curve up to edges[i + 1]. The tail starts at edges[1]. */
  edges: Float64Array;
  /** Layer i lies between heights[i] and heights[i + 1]. */
  heights: Float64Array;
}

/** Below this the curve is too sharp a spike for layers to pay. */
export const LEAST_LAYERED_POWER = 0.1;

const MOST_REMEMBERED = 16;
const remembered = new Map<number, Layers>();

export function layersFor(power: number): Layers {
  const layers = remembered.get(power) ?? buildLayers(power);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(power, layers);
  return layers;
}

/** Searches for the tail's start at which just the last layer passes the peak. What it covers above is rejected. */
function buildLayers(power: number): Layers {
  const layers = { power, edges: new Float64Array(LAYERS + 1), heights: new Float64Array(LAYERS + 1) };
  let low = 1 / power;
  let high = 100;
  for (;;) {
    const depth = (low + high) / 2;
    const needed = stackLayers(layers, depth);
    if (needed === LAYERS) return layers;
    if (needed < LAYERS) low = depth;
    else high = depth;
  }
}

/** Stacks layers on a base of height exp(−depth), and returns how many it takes to pass the peak. */
function stackLayers({ power, edges, heights }: Layers, depth: number): number {
  edges[1] = rootOf(depth, power);
  heights[1] = exp(-depth);
  const area = edges[1] * heights[1] + gammainc(depth, 1 / power, false, true) / power;
  edges[0] = area / heights[1];
  for (let layer = 2; layer <= LAYERS; layer++) {
    heights[layer] = heights[layer - 1] + area / edges[layer - 1];
    edges[layer] = rootOf(Math.max(0, -log(heights[layer])), power);
    if (heights[layer] >= 1) return layer;
  }
  return Infinity;
}

export function rootOf(value: number, power: number): number {
  return exp(log(value) / power);
}
