import { exp } from '../../portable-math.ts';
import { logOfGamma } from '../../random/gamma.ts';
import type { Stream } from '../../random/stream.ts';
import { isUniform, vertexCount, type SimplexSpec } from '../../spec/regions/simplex.ts';
import { countUpTo } from '../../stats/goodness-of-fit.ts';
import { powerFiller } from '../kernels/fill.ts';
import { multiplier, packMatrix } from '../kernels/product.ts';
import {
  collectPoints,
  columnMeasurer,
  divideColumns,
  newSheet,
  rowsOf,
  sheetWidth,
  type Sheet,
} from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';
import type { Sampler } from '../types.ts';
import { edgesOf, originOf } from './frame.ts';
import type { SimplexFindings } from './survey.ts';

/** Draws a weight for each vertex, and takes the weighted mean of the vertices. */
export function simplexDrawer(
  simplex: SimplexSpec,
  { faceShares }: SimplexFindings,
): Sampler<unknown>['draw'] {
  const { dimension, vertices } = simplex;
  const origin = originOf(simplex);
  const toPoint = vertices && packMatrix(edgesOf(vertices));
  const width = sheetWidth(dimension + 1);
  let reached = 0;
  const faceBounds = faceShares?.slice(0, -1).map((share) => (reached += share));
  return (stream, points) => {
    collectPoints(points, origin, () => {
      const weights = newSheet(vertexCount(simplex), width);
      const sheet = toPoint ? newSheet(dimension, width) : rowsOf(weights, 0, dimension);
      const multiply = toPoint && multiplier(toPoint);
      const fillWeights = weightFiller(simplex, stream, weights);
      const measure = columnMeasurer(width);
      const scales = scratch(width).fill(1);
      function next(): void {
        fillWeights();
        // The weights that are left when one is dropped are uniform on the opposite face.
        for (let column = 0; faceBounds && column < width; column++) {
          weights.cells[countUpTo(faceBounds, stream.uniform()) * width + column] = 0;
        }
        divideColumns(weights, measure(weights).sums, weights);
        multiply?.(weights, sheet);
      }
      return { sheet, scales, next };
    });
  };
}

/** The weights are positive, and in proportion to a Dirichlet vector. */
function weightFiller(simplex: SimplexSpec, stream: Stream, weights: Sheet): () => void {
  if (simplex.alpha && !isUniform(simplex)) return byGammas(stream, simplex.alpha, weights);
  if (simplex.method === 'order-statistics') return bySpacings(stream, weights);
  const { cells } = weights;
  const fill = powerFiller(stream, 1, cells.length);
  return () => {
    fill(cells);
    for (let at = 0; at < cells.length; at++) cells[at] = Math.abs(cells[at]);
  };
}

/** In logs, since all gammas of a small shape may underflow together. */
function byGammas(stream: Stream, alpha: number[], { cells, rows, width }: Sheet): () => void {
  return () => {
    for (let column = 0; column < width; column++) {
      let largest = -Infinity;
      for (let row = 0; row < rows; row++) {
        largest = Math.max(largest, (cells[row * width + column] = logOfGamma(stream, alpha[row])));
      }
      for (let at = column; at < cells.length; at += width) cells[at] = exp(cells[at] - largest);
    }
  };
}

/** The gaps between sorted uniform numbers. */
function bySpacings(stream: Stream, { cells, rows, width }: Sheet): () => void {
  const cuts = new Float64Array(rows + 1).fill(1, rows);
  const inner = cuts.subarray(1, rows);
  return () => {
    for (let column = 0; column < width; column++) {
      for (let cut = 0; cut < inner.length; cut++) inner[cut] = stream.uniform();
      inner.sort();
      for (let row = 0; row < rows; row++) cells[row * width + column] = cuts[row + 1] - cuts[row];
    }
  };
}
