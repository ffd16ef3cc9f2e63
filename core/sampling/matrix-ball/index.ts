import gammaln from '@stdlib/math-base-special-gammaln';
import type { MatrixBallSpec } from '../../spec/regions/matrix-ball.ts';
import { checkedRegion } from '../checks/inspection.ts';
import { columnNames } from '../columns.ts';
import type { Survey } from '../types.ts';
import { matrixBallTheory, readMatrices } from './check.ts';
import { drawMatrices } from './draw.ts';
import { layoutOf } from './layout.ts';

/** Real and complex matrices whose largest singular value is at most the radius. */
export const matrixBallRegion = checkedRegion<MatrixBallSpec, null>({
  survey: ({ region }) => surveyMatrixBall(region),
  drawer:
    ({ spec: { region } }) =>
    (stream, points) =>
      drawMatrices(layoutOf(region), region.radius, stream, points),
  reader:
    ({ spec: { region } }) =>
    () =>
      readMatrices(layoutOf(region), region.radius),
  theory: ({ spec: { region } }) => matrixBallTheory(layoutOf(region), region.radius),
});

function surveyMatrixBall(ball: MatrixBallSpec): Survey<null> {
  const { rows, columns, radius, field } = ball;
  const { vectors, length, parts, dimension, haarSize } = layoutOf(ball);
  // The volume is 1 over the density of the Haar matrix's corner at 0, which is a product over its vectors.
  let logUnitVolume = (dimension / 2) * Math.log(Math.PI);
  for (let vector = 0; vector < vectors; vector++) {
    const free = haarSize - vector;
    logUnitVolume += gammaln((parts * (free - length)) / 2) - gammaln((parts * free) / 2);
  }
  return {
    columns: columnNames(rows * columns, field),
    description: {
      logVolume: logUnitVolume + dimension * Math.log(radius),
      boundingBox: Array.from({ length: dimension }, () => [-radius, radius]),
      expectedAcceptanceRate: Math.min(
        1,
        Math.exp(logUnitVolume - rows * columns * Math.log(parts === 1 ? 2 : Math.PI)),
      ),
    },
    warnings: [],
    findings: null,
  };
}
