import { exp, log } from '../../portable-math.ts';
import { gamma } from '../../random/gamma.ts';
import type { Stream } from '../../random/stream.ts';
import { powerFiller, uniformFiller, type Filler } from '../kernels/fill.ts';
import { LEAST_LAYERED_POWER } from '../kernels/layers.ts';
import { raise, type Sheet } from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';
import { norms } from './norm.ts';
import type { BallShape } from './shape.ts';

/**
 * Fills a sheet with vectors whose directions follow the cone measure, and returns their norms.
 * For a complex ball the sheet gets the moduli. Each of these takes scratch memory.
 */
export type DirectionFiller = () => Float64Array;

/** Up to here, the p-th power of a drawn coordinate stays within the range of a double. */
const TAME_P = 16;

/** Calafiore, Dabbene and Tempo: independent coordinates with density exp(−|x|^p). */
export function byGeneralisedGamma(stream: Stream, shape: BallShape, sheet: Sheet): DirectionFiller {
  if (shape.p === Infinity) return fromBox(stream, shape, sheet);
  // A complex coordinate's squared modulus has density exp(−s^(p/2)).
  const power = shape.p / shape.parts;
  if (power < LEAST_LAYERED_POWER) return inLogs(stream, shape, sheet);
  return filledBy(powerFiller(stream, power, sheet.cells.length), shape, sheet);
}

/** Uniform in the box or polydisc. Only those with a norm of at most 1 follow the cone measure. */
export function fromBox(stream: Stream, shape: BallShape, sheet: Sheet): DirectionFiller {
  return filledBy(uniformFiller(stream), shape, sheet);
}

function filledBy(fill: Filler, { p, parts }: BallShape, sheet: Sheet): DirectionFiller {
  const { cells, rows, width } = sheet;
  const normsOf = norms(p, rows, width, p <= TAME_P);
  return () => {
    fill(cells);
    if (parts === 2) raise(cells, 0.5, cells);
    return normsOf(sheet);
  };
}

/** For small p, where the coordinates would overflow before they are divided by their norm. */
function inLogs(stream: Stream, { p, parts }: BallShape, { cells, width }: Sheet): DirectionFiller {
  const ones = scratch(width).fill(1);
  return () => {
    for (let column = 0; column < width; column++) {
      let sum = 0;
      for (let at = column; at < cells.length; at += width) sum += cells[at] = gamma(stream, parts / p);
      for (let at = column; at < cells.length; at += width) {
        const size = exp(log(cells[at] / sum) / p);
        cells[at] = parts === 1 && stream.int32() < 0 ? -size : size;
      }
    }
    return ones;
  };
}

/** Rubinstein: a point on the sphere in k dimensions, times r with r² ~ Beta(k/2, ½), gains the coordinate ±√(1 − r²). */
export function byRecursion(
  stream: Stream,
  _shape: BallShape,
  { cells, rows, width }: Sheet,
): DirectionFiller {
  const ones = scratch(width).fill(1);
  return () => {
    for (let column = 0; column < width; column++) {
      // From the last step back, so that each coordinate is scaled once.
      let scale = 1;
      for (let row = rows - 1; row > 0; row--) {
        const kept = 2 * gamma(stream, row / 2);
        const normal = stream.normal();
        scale /= Math.sqrt(kept + normal * normal);
        cells[row * width + column] = scale * normal;
        scale *= Math.sqrt(kept);
      }
      cells[column] = stream.int32() < 0 ? -scale : scale;
    }
    return ones;
  };
}
