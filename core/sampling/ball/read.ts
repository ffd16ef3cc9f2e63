import type { Stream } from '../../random/stream.ts';
import type { BallSpec } from '../../spec/regions/ball.ts';
import type { Reader } from '../checks/inspection.ts';
import { LEFT_OUT, LEVEL_ROUNDING } from '../checks/nested.ts';
import { lengthOf } from '../eigenvalues.ts';
import { columnMeasurer, loadSheet, newSheet, rowsOf, sheetWidth, type Sheet } from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';
import { gradientLengths, norms, powerSums, type ColumnMeasure } from './norm.ts';
import { radialLawOf } from './radial-law.ts';
import { shapeOf, SHARP_P, type BallShape } from './shape.ts';
import { castsShadow, levelBlur, levelPower } from './theory.ts';

export function readBall(ball: BallSpec, stream: Stream): Reader {
  const { center, radius } = ball;
  const shape = shapeOf(ball);
  const { p, coordinates, parts } = shape;
  const width = sheetWidth(center.length);
  const sheet = newSheet(center.length + (parts === 2 ? coordinates : 0), width);
  const numbers = rowsOf(sheet, 0, center.length);
  const sizes = parts === 2 ? rowsOf(sheet, center.length, coordinates) : numbers;
  const levelsOf =
    p < 1 ? powerSums(p, coordinates, width) : norms(p, coordinates, width, p === 2 && !ball.radialLaw);
  const toShadow = castsShadow(ball) ? shadowCaster(stream, shape, numbers, sizes, levelsOf) : undefined;
  const [lowest, highest] = allowedLevels(ball);
  const levels = scratch(width);
  const measure = columnMeasurer(width);
  return {
    sheet,
    levels,
    read(points, first, counts) {
      const count = loadSheet(numbers, points, first, center, radius);
      if (parts === 2) takeModuli(numbers, sizes);
      levels.set(levelsOf(sizes));
      // A plain sum keeps a NaN, which the kernels for powers and peaks may lose.
      const { sums } = measure(numbers);
      for (let column = 0; column < count; column++) {
        if (!(levels[column] >= lowest && levels[column] <= highest && sums[column] < Infinity))
          counts.misplaced++;
      }
      toShadow?.(levels);
      return count;
    },
  };
}

function allowedLevels(ball: BallSpec): [number, number] {
  const unit = { least: ball.on === 'interior' ? 0 : 1, greatest: 1 };
  const { least, greatest } = ball.radialLaw ? radialLawOf(ball.radialLaw) : unit;
  const power = levelPower(shapeOf(ball));
  const blur = levelBlur(ball);
  return [least ** power * (1 - LEVEL_ROUNDING) - blur, greatest ** power * (1 + LEVEL_ROUNDING) + blur];
}

/** Each modulus carries the sign of its real part, which is as fair as any. */
function takeModuli({ cells, width }: Sheet, moduli: Sheet): void {
  for (let start = 0; start < moduli.cells.length; start += width) {
    for (let to = start, at = 2 * start; to < start + width; to++, at++) {
      const real = cells[at];
      const modulus = lengthOf(real, cells[at + width]);
      moduli.cells[to] = real < 0 ? -modulus : modulus;
    }
  }
}

/** Turns norms into the levels of the shadow along the first axis, leaving out the points that are thinned away. */
function shadowCaster(
  stream: Stream,
  { p, coordinates, parts, byArea }: BallShape,
  numbers: Sheet,
  sizes: Sheet,
  normsOf: ColumnMeasure,
): (levels: Float64Array) => void {
  const { width } = numbers;
  const shadow = newSheet(coordinates, width);
  const lengthsOf = byArea ? gradientLengths(p, coordinates, width) : undefined;
  const peaksOf = norms(Infinity, coordinates, width, true);
  return (levels) => {
    const lengths = lengthsOf?.(sizes, levels);
    const peaks = peaksOf(sizes);
    shadow.cells.set(sizes.cells);
    for (let column = 0; column < width; column++)
      shadow.cells[column] = parts === 2 ? numbers.cells[width + column] : 0;
    const shadowNorms = normsOf(shadow);
    for (let column = 0; column < width; column++) {
      // The first entry of the norm's gradient.
      const size = Math.abs(sizes.cells[column]);
      const pull = p < SHARP_P ? (size / levels[column]) ** (p - 1) : +(size === peaks[column]);
      const chance = (pull * Math.abs(numbers.cells[column])) / size / (lengths?.[column] ?? 1);
      levels[column] = stream.uniform() < chance ? shadowNorms[column] : LEFT_OUT;
    }
  };
}
