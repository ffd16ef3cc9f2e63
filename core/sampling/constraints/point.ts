import { inputError } from '../../errors.ts';
import { streamFor } from '../../random/stream.ts';
import type { ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { boxPoints } from '../box/draw.ts';
import type { PointLaw } from '../types.ts';
import { createJudge } from './evaluate.ts';
import { middle, type Box } from './interval.ts';
import { portably } from './library.ts';
import { boxOf, inequalitiesOf } from './survey.ts';

const MOST_TRIES = 1e7;
const CENTRE_POINTS = 4096;

export function constraintsPoints(region: ConstraintsSpec): PointLaw {
  const { box, judge } = portably(() => ({
    box: boxOf(region).box,
    judge: createJudge(inequalitiesOf(region), region.dimension),
  }));
  const candidates = boxPoints({ kind: 'box', bounds: box });
  const draw: PointLaw['draw'] = (stream) => {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const point = candidates.draw(stream);
      if (judge.violation(point) <= 0) return point;
    }
    throw inputError('the region fills too little of its box to draw from; widen it', 'region.constraints');
  };
  return { draw, center: () => centreOf(draw, box) };
}

/** The centre of mass, from fixed points. Where they cannot tell it from the box's middle, as by symmetry, that is exact. */
function centreOf(draw: PointLaw['draw'], box: Box): number[] {
  const stream = streamFor('centre');
  const points = Array.from({ length: CENTRE_POINTS }, () => draw(stream));
  const meanOf = (value: (point: number[]) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const mean = box.map((_, axis) => meanOf((point) => point[axis]));
  const isSymmetric = box.every((range, axis) => {
    const variance = meanOf((point) => (point[axis] - mean[axis]) * (point[axis] - mean[axis]));
    return Math.abs(mean[axis] - middle(range)) <= 4.5 * Math.sqrt(variance / points.length);
  });
  return isSymmetric ? box.map(middle) : mean;
}
