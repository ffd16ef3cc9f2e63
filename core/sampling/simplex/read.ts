import { isUniform, vertexCount, type SimplexSpec } from '../../spec/regions/simplex.ts';
import type { Counts, Reader } from '../checks/inspection.ts';
import { multiplier, packMatrix } from '../kernels/product.ts';
import { loadSheet, newSheet, sheetWidth, type Sheet } from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';
import { edgesOf, originOf } from './frame.ts';
import type { SimplexFindings } from './survey.ts';
import { coordinateBlurs, slabVertex, weightBlur } from './theory.ts';

/** Takes points back to the weights of the vertices. */
export function simplexReader(simplex: SimplexSpec, findings: SimplexFindings): () => Reader {
  const { dimension, vertices, alpha } = simplex;
  const rows = vertexCount(simplex);
  const width = sheetWidth(dimension + 1);
  const origin = originOf(simplex);
  const blur = weightBlur(simplex, findings);
  const toWeights = findings.toWeights && packMatrix(findings.toWeights);
  const openPlaneTest =
    vertices && rows <= dimension ? planeTester(simplex, edgesOf(vertices), blur) : undefined;
  const slab = alpha && !isUniform(simplex) ? slabVertex(alpha) : undefined;
  const lastIsGiven = !vertices && rows === dimension;
  return () => {
    const offsets = newSheet(dimension, width);
    const sheet = newSheet(rows, width);
    const levels = scratch(width);
    const multiply = toWeights && multiplier(toWeights);
    const isOffPlane = openPlaneTest?.(offsets, sheet);
    const { cells } = sheet;
    function read(points: Float64Array, first: number, counts: Counts): number {
      const count = loadSheet(offsets, points, first, origin);
      if (multiply) multiply(offsets, sheet);
      else cells.set(offsets.cells);
      const offPlane = isOffPlane?.();
      for (let column = 0; column < count; column++) {
        const last = (rows - 1) * width + column;
        let rest = 1;
        for (let at = column; at < last; at += width) rest -= cells[at];
        if (!lastIsGiven) cells[last] = rest;
        const lightest = lightestRow(sheet, column, -1);
        const least = cells[lightest * width + column];
        const isPlaced = least >= -blur && Math.abs(cells[last] - rest) <= blur && !offPlane?.[column];
        if (!isPlaced || (findings.faceShares && least > blur)) counts.misplaced++;
        if (findings.faceShares) {
          const next = cells[lightestRow(sheet, column, lightest) * width + column];
          counts.faces[next > blur ? lightest : rows]++;
          levels[column] = Math.max(0, 1 - (rows - 1) * next);
        } else
          levels[column] = Math.max(0, slab === undefined ? 1 - rows * least : cells[slab * width + column]);
      }
      return count;
    }
    return { sheet, levels, read };
  };
}

function lightestRow({ cells, rows, width }: Sheet, column: number, except: number): number {
  let lightest = except === 0 ? 1 : 0;
  for (let row = lightest + 1; row < rows; row++) {
    if (row !== except && cells[row * width + column] < cells[lightest * width + column]) lightest = row;
  }
  return lightest;
}

/** A flat simplex's weights say nothing of a point's distance from its plane, so the point is built again from them. */
function planeTester(
  simplex: SimplexSpec,
  edges: number[][],
  blur: number,
): (offsets: Sheet, weights: Sheet) => () => Uint8Array {
  const toPoint = packMatrix(edges);
  const slacks = coordinateBlurs(simplex).map(
    (own, axis) => own + blur * Math.max(...edges[axis].map(Math.abs)),
  );
  return (offsets, weights) => {
    const { rows, width } = offsets;
    const rebuilt = newSheet(rows, width);
    const multiply = multiplier(toPoint);
    const offPlane = new Uint8Array(width);
    return () => {
      multiply(weights, rebuilt);
      offPlane.fill(0);
      for (let row = 0, at = 0; row < rows; row++) {
        for (let column = 0; column < width; column++, at++) {
          if (!(Math.abs(rebuilt.cells[at] - offsets.cells[at]) <= slacks[row])) offPlane[column] = 1;
        }
      }
      return offPlane;
    };
  };
}
