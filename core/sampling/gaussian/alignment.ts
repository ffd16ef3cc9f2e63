import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { product, transpose, type Factor, type Square } from './factor.ts';

/**
 * The matrix that gives the user's whitened points the target's covariance. Any rotation in between would do, and
 * Tyanev's turns each principal axis onto the target's. This one moves the points least, measured in standard
 * deviations, so each column keeps its meaning and points that already match stay where they are.
 */
export function alignedColouring(source: Factor, target: Factor): Square {
  const size = target.spreads.length;
  const rank = Math.min(source.rank, target.rank);
  if (rank === 0) return padded([], size);
  const colouring = rank < target.rank ? leadingAxes(target, rank) : target.colouring;
  const overlap = product(transpose(standardised(colouring, target)), standardised(source.colouring, source));
  // Tall, because ml-matrix completes the left vectors of a singular matrix only then.
  const tall = new Matrix(overlap).subMatrix(0, rank - 1, 0, source.rank - 1).transpose();
  const { leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(tall);
  return product(
    colouring,
    padded(rightSingularVectors.mmul(leftSingularVectors.transpose()).to2DArray(), size),
  );
}

/** Tyanev's partial match (equation 12): the target's largest principal axes, as many as the points can fill. */
function leadingAxes(target: Factor, rank: number): Square {
  const size = target.spreads.length;
  const columns = new Matrix(target.colouring).subMatrix(0, size - 1, 0, target.rank - 1);
  const { rightSingularVectors } = new SingularValueDecomposition(columns, {
    computeLeftSingularVectors: false,
  });
  return product(
    target.colouring,
    padded(
      rightSingularVectors.to2DArray().map((row) => row.slice(0, rank)),
      size,
    ),
  );
}

function standardised(colouring: Square, { spreads }: Factor): Square {
  return colouring.map((row, axis) => row.map((cell) => (spreads[axis] > 0 ? cell / spreads[axis] : 0)));
}

function padded(rows: number[][], size: number): Square {
  return Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => rows[row]?.[column] ?? 0),
  );
}
