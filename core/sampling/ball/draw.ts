import { pow } from '../../portable-math.ts';
import type { Stream } from '../../random/stream.ts';
import type { BallSpec } from '../../spec/regions/ball.ts';
import { powerFiller, uniformFiller, type Filler } from '../kernels/fill.ts';
import {
  collectPoints,
  decay,
  divide,
  newSheet,
  raise,
  REJECTED,
  sheetWidth,
  type Sheet,
} from '../kernels/sheet.ts';
import { scratch, withScratch } from '../kernels/workspace.ts';
import { byGeneralisedGamma, byRecursion, fromBox } from './directions.ts';
import { gradientLengths } from './norm.ts';
import { radialLawOf } from './radial-law.ts';
import { shapeOf, type BallShape } from './shape.ts';

const DIRECTIONS = { direct: byGeneralisedGamma, rejection: fromBox, recursive: byRecursion };

/** Returns the candidates tried, for the rejection method. */
export function drawBall(ball: BallSpec, stream: Stream, points: Float64Array): number | undefined {
  const { method, radius, center } = ball;
  const rejects = method === 'rejection';
  const shape = proposalShape(ball);
  const isPlain = ball.on === 'interior' && !ball.radialLaw;
  if (isPlain && shape.p === Infinity && shape.parts === 1) {
    drawCube(ball, stream, points);
    return rejects ? points.length / center.length : undefined;
  }
  const width = sheetWidth(center.length);
  const tries = new TryCounter();
  const used = collectPoints(points, center, () => {
    const sizes = newSheet(shape.coordinates, width);
    const sheet = shape.parts === 1 ? sizes : newSheet(center.length, width);
    const fillDirections = DIRECTIONS[method](stream, shape, sizes);
    // A point of the box that lies in the ball is uniform in it as it stands.
    const isFinal = (rejects || shape.p === Infinity) && isPlain;
    const fillDistances = distanceFiller(ball, stream);
    const thin = shape.byArea ? areaThinner(stream, shape, sizes) : undefined;
    const addPhases = shape.parts === 2 ? phaseAdder(stream, sizes, sheet) : undefined;
    const scales = scratch(width);
    function next(): void {
      const norms = fillDirections();
      if (isFinal) scales.fill(radius);
      else {
        fillDistances(scales);
        divide(scales, norms);
        if (radius !== 1) for (let column = 0; column < width; column++) scales[column] *= radius;
      }
      if (rejects) tries.rejectOutside(norms, scales);
      thin?.(norms, scales);
      addPhases?.();
    }
    return { sheet, scales, next, mayReject: rejects || shape.byArea };
  });
  if (!rejects) return undefined;
  return shape.byArea ? tries.triesFor(points.length / center.length) : used;
}

/** Its coordinates are independent, so they need no sheet and are drawn in the order of the points. */
function drawCube({ center, radius }: BallSpec, stream: Stream, points: Float64Array): void {
  withScratch(() => {
    const drawn = scratch(center.length * sheetWidth(center.length));
    const shifts = drawn.map((_, at) => center[at % center.length]);
    const isUnit = radius === 1 && center.every((shift) => shift === 0);
    const fill = uniformFiller(stream);
    for (let filled = 0; filled < points.length; filled += drawn.length) {
      fill(drawn);
      if (!isUnit) for (let at = 0; at < drawn.length; at++) drawn[at] = shifts[at] + radius * drawn[at];
      points.set(drawn.subarray(0, points.length - filled), filled);
    }
  });
}

/** A complex ball is proposed from its polydisc, even where it is the same set as a real ball. */
function proposalShape(ball: BallSpec): BallShape {
  const shape = shapeOf(ball);
  const isPolydisc = ball.method === 'rejection' && ball.field === 'complex';
  return isPolydisc ? { ...shape, coordinates: ball.dimension, parts: 2 } : shape;
}

/** Keeps the rate of rejection from the box apart from the thinning that may follow it. */
export class TryCounter {
  private tried = 0;
  private inside = 0;

  rejectOutside(norms: Float64Array, scales: Float64Array): void {
    for (let column = 0; column < norms.length; column++) {
      if (norms[column] <= 1) this.inside++;
      else scales[column] = REJECTED;
    }
    this.tried += norms.length;
  }

  triesFor(points: number): number {
    return points === 0 ? 0 : (points * this.tried) / this.inside;
  }
}

function distanceFiller({ on, radialLaw, center }: BallSpec, stream: Stream): Filler {
  if (!radialLaw)
    return on === 'interior'
      ? uniformDistances(stream, center.length, sheetWidth(center.length))
      : (to) => to.fill(1);
  const { draw } = radialLawOf(radialLaw);
  return (to) => {
    for (let at = 0; at < to.length; at++) to[at] = draw(stream);
  };
}

/** U^(1/dimension), the distance from the centre of a uniform point, for `width` of them. It takes scratch memory. */
export function uniformDistances(stream: Stream, dimension: number, width: number): Filler {
  // −log U is exponential, and drawing that is faster than taking the logarithm.
  const fill = dimension === 2 ? uniformFiller(stream) : powerFiller(stream, 1, width);
  return (to) => {
    fill(to);
    if (dimension === 2) raise(to, 0.5, to);
    else decay(to, 1 / dimension);
  };
}

/** Area is the cone measure times the length of the norm's gradient, so keep points in proportion to that. */
function areaThinner(
  stream: Stream,
  { p, coordinates }: BallShape,
  sizes: Sheet,
): (norms: Float64Array, scales: Float64Array) => void {
  const longest = p < 2 ? pow(coordinates, 1 / p - 0.5) : 1;
  const lengthsOf = gradientLengths(p, coordinates, sizes.width);
  return (norms, scales) => {
    const lengths = lengthsOf(sizes, norms);
    for (let column = 0; column < scales.length; column++) {
      if (stream.uniform() * longest > lengths[column]) scales[column] = REJECTED;
    }
  };
}

/** Gives each modulus the direction of a pair of normals. */
function phaseAdder(stream: Stream, moduli: Sheet, { cells, width }: Sheet): () => void {
  const fill = powerFiller(stream, 2, cells.length);
  const sizes = moduli.cells;
  return () => {
    fill(cells);
    for (let start = 0; start < sizes.length; start += width) {
      for (let from = start, at = 2 * start; from < start + width; from++, at++) {
        const real = cells[at];
        const imaginary = cells[at + width];
        const scale = sizes[from] / Math.sqrt(real * real + imaginary * imaginary);
        cells[at] = scale * real;
        cells[at + width] = scale * imaginary;
      }
    }
  };
}
