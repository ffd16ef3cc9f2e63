import { ROUND_REACH } from '../ball/theory.ts';
import { choosePairs, ROUND_SLOPES, type PlaneLaw } from '../checks/direction.ts';
import type { Reader, Theory } from '../checks/inspection.ts';
import { UNCORRELATED } from '../checks/moment-check.ts';
import { LEVEL_ROUNDING } from '../checks/nested.ts';
import { eigenvaluesOf } from '../eigenvalues.ts';
import { loadSheet, newSheet, sheetWidth } from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';
import { innerProduct, type Layout } from './layout.ts';

export function matrixBallTheory({ parts, dimension, haarSize, places }: Layout, radius: number): Theory {
  const blur = 1e-307 / Math.min(1, radius);
  // Rotations keep the ball, so each vector points in a uniform direction.
  const planes = choosePairs(places[0].length).map(([a, b], pair): PlaneLaw => {
    const place = places[pair % places.length];
    return { rows: [place[a], place[b]], slopeCdf: ROUND_SLOPES, known: 'all' };
  });
  // Each number is a coordinate of a point on a sphere.
  const sphere = haarSize * parts;
  const coordinate = {
    mean: 0,
    spread: radius / Math.sqrt(sphere),
    kurtosis: (3 * sphere) / (sphere + 2),
    reach: Math.min(ROUND_REACH, Math.sqrt(sphere)),
  };
  return {
    place: 'in the ball of the spectral norm',
    nested: { cdf: dimension, blur: dimension * blur, regions: 'nested balls' },
    direction: { planes, blur },
    moments: () => ({
      coordinates: Array.from({ length: dimension }, () => coordinate),
      correlation: UNCORRELATED,
    }),
  };
}

export function readMatrices(layout: Layout, radius: number): Reader {
  const { dimension, places } = layout;
  const sheet = newSheet(dimension, sheetWidth(dimension));
  const levels = scratch(sheet.width);
  const origin = new Float64Array(dimension);
  const vectors = places.map((place) => new Float64Array(place.length));
  const spectralNorm = spectralNormOf(vectors, layout.parts);
  const highest = 1 + LEVEL_ROUNDING + (dimension * Number.MIN_VALUE) / radius;
  return {
    sheet,
    levels,
    read(points, first, counts) {
      const count = loadSheet(sheet, points, first, origin, radius);
      for (let column = 0; column < count; column++) {
        for (let index = 0; index < vectors.length; index++) {
          const place = places[index];
          for (let at = 0; at < place.length; at++)
            vectors[index][at] = sheet.cells[place[at] * sheet.width + column];
        }
        levels[column] = spectralNorm();
        if (!(levels[column] <= highest)) counts.misplaced++;
      }
      return count;
    },
  };
}

/** The root of the largest eigenvalue of the vectors' inner products. A + iB has those of [[A, −B], [B, A]]. */
function spectralNormOf(vectors: Float64Array[], parts: number): () => number {
  const size = vectors.length;
  const gram = Array.from({ length: size * parts }, () => new Float64Array(size * parts));
  const product = new Float64Array(2);
  return () => {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        innerProduct(vectors[i], vectors[j], parts, product);
        gram[i][j] = gram[j][i] = product[0];
        if (parts === 1) continue;
        gram[size + i][size + j] = gram[size + j][size + i] = product[0];
        gram[size + i][j] = gram[j][size + i] = product[1];
        gram[size + j][i] = gram[i][size + j] = -product[1];
      }
    }
    if (size !== 2) return Math.sqrt(size === 1 ? gram[0][0] : eigenvaluesOf(gram)[0]);
    const cross = gram[1][0] ** 2 + (parts === 2 ? gram[3][0] ** 2 : 0);
    return Math.sqrt((gram[0][0] + gram[1][1]) / 2 + Math.sqrt(((gram[0][0] - gram[1][1]) / 2) ** 2 + cross));
  };
}
