import { log } from '../../portable-math.ts';
import { logVolumeOfSolid } from '../polytope/enclose.ts';
import { addMultiple, combination } from '../vectors.ts';
import type { Enclosure } from './enclosure.ts';
import { BATCH, type Judge } from './evaluate.ts';
import type { Box } from './interval.ts';

/** A product of boxes and simplices: corner + Σ t·edge, with the weights t of each part uniform in its own solid. */
export interface Envelope {
  corner: number[];
  parts: { edges: number[][]; isSimplex: boolean }[];
  /** In the region's own dimension. */
  logVolume: number;
}

/** Uniform numbers in `box` go to the judge's coordinates. Once it has judged them, the candidates stand in `points`. */
export interface Proposal {
  judge: Judge;
  box: Box;
  points: Float64Array[];
}

/** In the operations that a judge counts. */
const LOG_COST = 15;

export function envelopeOf({ hull, solids }: Enclosure): Envelope {
  const envelope: Envelope = { corner: [...hull.center], parts: [], logVolume: hull.logVolume };
  for (const [at, solid] of solids.entries()) {
    const { basis } = hull.parts[at];
    addMultiple(envelope.corner, combination(basis, solid.corner), 1);
    envelope.parts.push({
      edges: solid.edges.map((edge) => combination(basis, edge)),
      isSimplex: solid.isSimplex,
    });
    envelope.logVolume += logVolumeOfSolid(solid);
  }
  return envelope;
}

export function boxProposal(judge: Judge, box: Box): Proposal {
  return { judge, box, points: judge.coordinates };
}

/** Maps the unit cube onto the envelope before `inner` judges, so that all that rejects from a box serves here too. */
export function envelopeProposal(inner: Judge, { corner, parts }: Envelope): Proposal {
  const columns = (count: number): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(BATCH));
  const groups = parts.map(({ edges, isSimplex }) => {
    const uniforms = columns(edges.length + Number(isSimplex));
    return { edges, isSimplex, uniforms, weights: isSimplex ? columns(uniforms.length) : uniforms };
  });
  const coordinates = groups.flatMap(({ uniforms }) => uniforms);
  const terms = corner.map((_, axis) =>
    groups.flatMap(({ edges, weights }) =>
      edges.flatMap((edge, k) => (edge[axis] === 0 ? [] : [{ step: edge[axis], weight: weights[k] }])),
    ),
  );

  function violations(count: number): Float64Array {
    for (const { isSimplex, uniforms, weights } of groups) if (isSimplex) toShares(uniforms, weights, count);
    for (const [axis, column] of inner.coordinates.entries()) {
      column.fill(0, 0, count);
      for (const { step, weight } of terms[axis])
        for (let i = 0; i < count; i++) column[i] += step * weight[i];
      for (let i = 0; i < count; i++) column[i] += corner[axis];
    }
    return inner.violations(count);
  }

  const judge: Judge = {
    coordinates,
    cost:
      inner.cost +
      terms.flat().length +
      LOG_COST * groups.reduce((sum, { isSimplex, weights }) => sum + (isSimplex ? weights.length : 0), 0),
    violations,
    violation(point) {
      for (const [axis, column] of coordinates.entries()) column[0] = point[axis];
      return violations(1)[0];
    },
  };
  return { judge, box: coordinates.map(() => [0, 1]), points: inner.coordinates };
}

/** Exponential variates, divided by their sum, are uniform in a simplex. */
function toShares(uniforms: Float64Array[], shares: Float64Array[], count: number): void {
  for (let i = 0; i < count; i++) {
    let sum = 0;
    for (let k = 0; k < shares.length; k++) sum += shares[k][i] = -log(uniforms[k][i]);
    for (let k = 0; k < shares.length; k++) shares[k][i] /= sum;
  }
}
