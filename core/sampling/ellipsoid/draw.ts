import type { Stream } from '../../random/stream.ts';
import type { EllipsoidSpec } from '../../spec/regions/ellipsoid.ts';
import { TryCounter, uniformDistances } from '../ball/draw.ts';
import { norms } from '../ball/norm.ts';
import { powerFiller, seedStates, uniformFiller } from '../kernels/fill.ts';
import { multiplier, packMatrix, type PackedMatrix } from '../kernels/product.ts';
import {
  collectPoints,
  divide,
  newSheet,
  REJECTED,
  sheetWidth,
  type Candidates,
  type Sheet,
} from '../kernels/sheet.ts';
import { scratch, scratchPairs, withScratch } from '../kernels/workspace.ts';
import type { Sampler } from '../types.ts';
import { halfWidthsOf, invertLower, transposeLower } from './factor.ts';
import type { EllipsoidFindings } from './survey.ts';

type Draw = Sampler<unknown>['draw'];

export function ellipsoidDrawer(ellipsoid: EllipsoidSpec, findings: EllipsoidFindings): Draw {
  if (ellipsoid.method === 'rejection') return byRejection(ellipsoid, findings);
  const { center, on } = ellipsoid;
  if (center.length === 2 && on === 'interior' && !findings.axes) return inPlane(center, findings);
  const toGate = packMatrix(findings.axes ?? findings.factor);
  const toNormal = normalMatrix(findings);
  return (stream, points) => {
    collectPoints(points, center, () =>
      findings.axes
        ? byHoFarooq(stream, center.length, toGate)
        : direct(stream, center.length, on === 'interior', toGate, toNormal),
    );
  };
}

/** Maps a point of the unit sphere to the surface's normal there, whose length is the stretch as a share of the largest. */
function normalMatrix({ factor, stretch }: EllipsoidFindings): PackedMatrix | undefined {
  return stretch === undefined ? undefined : packMatrix(transposeLower(invertLower(factor), stretch));
}

/** Dezert and Musso: a normal direction, the radius U^(1/n), and the factor. */
function direct(
  stream: Stream,
  dimension: number,
  inside: boolean,
  toGate: PackedMatrix,
  toNormal?: PackedMatrix,
): Candidates {
  const width = sheetWidth(dimension);
  const normals = newSheet(dimension, width);
  const sheet = newSheet(dimension, width);
  const scales = scratch(width);
  const fillNormals = powerFiller(stream, 2, normals.cells.length);
  const fillDistances = uniformDistances(stream, dimension, width);
  const lengthsOf = norms(2, dimension, width, true);
  const multiply = multiplier(toGate);
  const thin = toNormal && areaThinner(stream, normals, toNormal);
  function next(): void {
    fillNormals(normals.cells);
    const lengths = lengthsOf(normals);
    if (inside) fillDistances(scales);
    else scales.fill(1);
    divide(scales, lengths);
    thin?.(lengths, scales);
    multiply(normals, sheet);
  }
  return { sheet, scales, next, mayReject: thin !== undefined };
}

/** The points of `direct`, to the last bit, for the commonest gate. One kernel finishes a sheet while it starts the next. */
function inPlane(center: number[], { factor }: EllipsoidFindings): Draw {
  return (stream, points) =>
    withScratch(() => {
      const length = 2 * sheetWidth(2);
      const fillNormals = powerFiller(stream, 2, length);
      const radii = seedStates(stream);
      const map = scratchPairs([...factor.flat(), ...center]).byteOffset;
      const staged = scratch(length);
      let [normals, next] = [scratch(length), scratch(length)];
      fillNormals(normals);
      for (let filled = 0; filled < points.length; filled += length) {
        fillNormals(next, { normals: normals.byteOffset, radii, map, points: staged.byteOffset });
        points.set(
          filled + length <= points.length ? staged : staged.subarray(0, points.length - filled),
          filled,
        );
        [normals, next] = [next, normals];
      }
    });
}

/** Stretching a sphere thins its points out unevenly, so keep each in proportion to the stretch. */
function areaThinner(
  stream: Stream,
  vectors: Sheet,
  toNormal: PackedMatrix,
): (lengths: Float64Array, scales: Float64Array) => void {
  const { rows, width } = vectors;
  const normals = newSheet(rows, width);
  const multiply = multiplier(toNormal);
  const stretchesOf = norms(2, rows, width, true);
  return (lengths, scales) => {
    multiply(vectors, normals);
    const stretches = stretchesOf(normals);
    for (let column = 0; column < width; column++) {
      if (stream.uniform() * lengths[column] > stretches[column]) scales[column] = REJECTED;
    }
  };
}

/** Each coordinate is uniform in what the earlier ones leave of the gate, which is not uniform in the gate. */
function byHoFarooq(stream: Stream, dimension: number, toGate: PackedMatrix): Candidates {
  const width = sheetWidth(dimension);
  const unit = newSheet(dimension, width);
  const sheet = newSheet(dimension, width);
  const room = scratch(width);
  const fill = uniformFiller(stream);
  const multiply = multiplier(toGate);
  const { cells } = unit;
  function next(): void {
    fill(cells);
    room.fill(1);
    for (let start = 0; start < cells.length; start += width) {
      for (let column = 0; column < width; column++) {
        const share = cells[start + column];
        cells[start + column] = share * room[column];
        room[column] *= Math.sqrt(1 - share * share);
      }
    }
    multiply(unit, sheet);
  }
  return { sheet, scales: scratch(width).fill(1), next };
}

/** Uniform in the bounding box, keeping what falls in the gate. For the boundary, that is then pushed outwards. */
function byRejection({ center, on }: EllipsoidSpec, findings: EllipsoidFindings): Draw {
  const dimension = center.length;
  const width = sheetWidth(dimension);
  const halfWidths = halfWidthsOf(findings.factor);
  const boxToBall = packMatrix(
    invertLower(findings.factor).map((row) => row.map((cell, axis) => cell * halfWidths[axis])),
  );
  const boxToGate = packMatrix(
    halfWidths.map((halfWidth, axis) => [...new Array<number>(axis).fill(0), halfWidth]),
  );
  const toNormal = normalMatrix(findings);
  return (stream, points) => {
    const tries = new TryCounter();
    const used = collectPoints(points, center, () => {
      const [box, unit, sheet] = [0, 1, 2].map(() => newSheet(dimension, width));
      const scales = scratch(width);
      const fill = uniformFiller(stream);
      const [toBall, toGate] = [boxToBall, boxToGate].map(multiplier);
      const lengthsOf = norms(2, dimension, width, true);
      const thin = toNormal && areaThinner(stream, unit, toNormal);
      function next(): void {
        fill(box.cells);
        toBall(box, unit);
        toGate(box, sheet);
        const lengths = lengthsOf(unit);
        for (let column = 0; column < width; column++)
          scales[column] = on === 'interior' ? 1 : 1 / lengths[column];
        tries.rejectOutside(lengths, scales);
        thin?.(lengths, scales);
      }
      return { sheet, scales, next, mayReject: true };
    });
    return toNormal ? tries.triesFor(points.length / dimension) : used;
  };
}
