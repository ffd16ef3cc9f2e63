import { exp, log } from '../portable-math.ts';

/** Layers of equal area under exp(−x²/2), after Marsaglia and Tsang (2000). */
export const LAYERS = 256;

/** Where the bottom layer ends and the tail starts. */
export const TAIL_START = 3.6541528853610088;

const LAYER_AREA = 0.004928673233974655;

/** Layer i reaches out to EDGES[i], and lies wholly under the curve up to EDGES[i + 1]. */
export const EDGES = new Float64Array(LAYERS + 1);

/** The curve's height at each edge. */
export const HEIGHTS = new Float64Array(LAYERS + 1);

EDGES[1] = TAIL_START;
HEIGHTS[1] = exp(-0.5 * TAIL_START * TAIL_START);
EDGES[0] = LAYER_AREA / HEIGHTS[1];
for (let layer = 2; layer < LAYERS; layer++) {
  HEIGHTS[layer] = HEIGHTS[layer - 1] + LAYER_AREA / EDGES[layer - 1];
  EDGES[layer] = Math.sqrt(-2 * log(HEIGHTS[layer]));
}
HEIGHTS[LAYERS] = 1;
