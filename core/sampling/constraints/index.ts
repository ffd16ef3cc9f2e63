import { plural } from '../../format.ts';
import type { ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { shareInterval } from '../../stats/distributions.ts';
import type { Evidence, Region, RegionMeasurements } from '../types.ts';
import { BATCH, createJudge, type Judge } from './evaluate.ts';
import { logVolumeOf, type Box } from './interval.ts';
import { drawByRejection } from './rejection.ts';
import { inequalitiesOf, surveyConstraints, type ConstraintsFindings } from './survey.ts';

/** Its counts are the points that break a constraint. Theory gives no other check for a region of any shape. */
export const constraintsRegion: Region<ConstraintsSpec, ConstraintsFindings, number> = {
  survey: surveyConstraints,
  open({ spec: { region }, findings: { box } }) {
    const judge = createJudge(inequalitiesOf(region), region.dimension);
    return {
      draw: (stream, points) => drawByRejection(judge, box, stream, points),
      inspect: (points) => countMisplaced(judge, region.bounds ?? box, points),
    };
  },
  merge: (earlier, later) => earlier + later,
  conclude: ({ count, findings }, { tries, counts }) => ({
    evidence: count === 0 ? [] : [containment(counts)],
    ...measureVolume(findings.box, findings.hits + count, findings.tries + tries),
  }),
};

function containment(misplaced: number): Evidence {
  const detail =
    misplaced === 0
      ? 'Every point satisfies every constraint.'
      : `A constraint is broken by ${plural(misplaced, 'point')}.`;
  return { name: 'containment', pValue: Number(misplaced === 0), detail };
}

function countMisplaced(judge: Judge, box: Box, points: Float64Array): number {
  const dimension = box.length;
  const isOutside = new Uint8Array(BATCH);
  let misplaced = 0;
  for (let first = 0; first * dimension < points.length; first += BATCH) {
    const count = Math.min(BATCH, points.length / dimension - first);
    isOutside.fill(0);
    for (const [axis, column] of judge.coordinates.entries()) {
      const [low, high] = box[axis];
      for (let index = 0; index < count; index++) {
        const value = (column[index] = points[(first + index) * dimension + axis]);
        if (!(value >= low && value <= high)) isOutside[index] = 1;
      }
    }
    const violations = judge.violations(count);
    for (let index = 0; index < count; index++) if (isOutside[index] || violations[index] > 0) misplaced++;
  }
  return misplaced;
}

function measureVolume(box: Box, hits: number, tries: number): RegionMeasurements {
  if (hits === 0) return {};
  const efficiency = hits / tries;
  const logOf = (share: number): number => logVolumeOf(box) + Math.log(share);
  const [volume, low, high] = [efficiency, ...shareInterval(hits, tries)].map((share) =>
    Math.exp(logOf(share)),
  );
  const fitsDouble = low > 0 && high < Infinity;
  return {
    efficiency,
    logVolume: logOf(efficiency),
    ...(fitsDouble && { volume, volumeInterval: [low, high] }),
  };
}
