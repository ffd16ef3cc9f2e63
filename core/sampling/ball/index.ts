import type { BallSpec } from '../../spec/regions/ball.ts';
import { checkedRegion } from '../checks/inspection.ts';
import { columnNames } from '../columns.ts';
import type { Survey } from '../types.ts';
import { drawBall } from './draw.ts';
import { boundedLawOf } from './radial-law.ts';
import { readBall } from './read.ts';
import { logAcceptanceRate } from './shape.ts';
import { ballTheory } from './theory.ts';

/** Real and complex ℓp balls, after Calafiore, Dabbene and Tempo. */
export const ballRegion = checkedRegion<BallSpec, null>({
  survey: ({ region }) => surveyBall(region),
  drawer: (plan) => (stream, points) => drawBall(plan.spec.region, stream, points),
  reader: (plan) => (stream) => readBall(plan.spec.region, stream),
  theory: (plan) => ballTheory(plan.spec.region),
});

function surveyBall(ball: BallSpec): Survey<null> {
  const { dimension, field, center } = ball;
  const law = boundedLawOf(ball);
  // The ball that holds all points. A law without a bound has none.
  const radius = ball.radius * (law?.greatest ?? 1);
  const logRate = logAcceptanceRate(ball);
  const logBoxVolume =
    dimension * Math.log(field === 'real' ? 2 : Math.PI) + center.length * Math.log(radius);
  return {
    columns: columnNames(dimension, field),
    description: {
      ...(radius < Infinity && {
        logVolume: logBoxVolume + logRate,
        boundingBox: center.map((middle) => [middle - radius, middle + radius]),
      }),
      expectedAcceptanceRate: Math.exp(logRate),
    },
    warnings: [],
    findings: null,
    ...(ball.method === 'rejection' && { rejection: { logRate, advice: 'use the method "direct"' } }),
  };
}
