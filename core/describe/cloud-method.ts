/** How a cloud's points came about, in plain words: a paragraph an entry. */
import { hasEquations } from '../sampling/constraints/parse.ts';
import type { CloudResult } from '../sampling/types.ts';
import type { CloudSpec, RegionSpec } from '../spec/cloud.ts';
import type { BallSpec } from '../spec/regions/ball.ts';
import type { GaussianSpec } from '../spec/regions/gaussian.ts';
import type { Place } from '../spec/regions/shared.ts';
import { isUniform, isWholeBoundary, type SimplexSpec } from '../spec/regions/simplex.ts';

const ELLIPSOID = {
  direct:
    'Dezert and Musso’s direct method draws each point in the unit ball, and maps it into the ellipsoid by a Cholesky factor.',
  rejection:
    'Candidates are drawn evenly in the bounding box, and those outside the ellipsoid are thrown away.',
  'ho-farooq':
    'Ho and Farooq’s method draws one principal coordinate after another, each evenly in the range that the earlier ones leave. That is not uniform: it is a baseline that the checks should catch.',
};

const BALL = {
  direct:
    'Calafiore, Dabbene and Tempo’s method draws generalised gamma variates, and divides them by their ℓp norm to get a direction.',
  rejection:
    'Candidates are drawn evenly in the box or polydisc round the ball, and those outside the ball are thrown away.',
  recursive: 'Rubinstein’s recursive method builds each direction one dimension at a time.',
};

const CONSTRAINTS = {
  rejection:
    'Interval arithmetic proves a box that holds the whole region. Candidates are drawn evenly in that box, and those that break a constraint are thrown away. The share that is kept estimates the volume.',
  envelope:
    'Linear programs prove an envelope that holds the whole region: a box along its own axes, or a simplex of its facets. Candidates are drawn evenly in that, and those that break a constraint are thrown away. The share that is kept estimates the volume.',
  'hit-and-run':
    'After the region is rounded, a random walk goes from each point to a uniform one on a chord through it. Many steps lie between the points that are kept, so they are nearly uniform and nearly independent.',
  open: 'Candidates are drawn evenly in the region’s box or, where that would keep under 1 in 1,000, in a closer envelope. Those that break a constraint are thrown away.',
};

const PLACES: Record<Place, string> = {
  interior: '',
  surface: 'The points lie on the boundary, uniform by area.',
  cone: 'The points lie on the boundary, as if uniform points of the interior were pushed straight out from the centre. That is not always uniform by area.',
};

const DENSITY = 'The number of points is a Poisson draw, whose mean is the density times the volume.';
const SEED = 'The same seed and settings give the same points, on any number of workers.';

export function cloudMethod({ region, density }: CloudSpec, result?: CloudResult | null): string[] {
  const isDrawn = !('source' in region && region.source);
  return [sentencesOf(region, result?.method), [density !== undefined && DENSITY, isDrawn && SEED]]
    .map((sentences) => sentences.filter(Boolean).join(' '))
    .filter(Boolean);
}

function sentencesOf(region: RegionSpec, method?: CloudResult['method']): (string | false)[] {
  switch (region.kind) {
    case 'box':
      return ['Each coordinate is drawn evenly in its own range, apart from the others.'];
    case 'ellipsoid':
      return [ELLIPSOID[region.method], PLACES[region.on]];
    case 'ball':
      return [BALL[region.method], PLACES[region.on] || distanceOf(region)];
    case 'simplex':
      return simplexSentences(region);
    case 'constraints':
      return [
        CONSTRAINTS[method ?? region.method ?? 'open'],
        hasEquations(region) &&
          'The points lie where the equalities hold, and are uniform in that lower dimension.',
      ];
    case 'gaussian':
      return gaussianSentences(region);
    case 'matrix-ball':
      return [
        `Each matrix is a corner of a larger random ${region.field === 'real' ? 'orthogonal' : 'unitary'} matrix, times the radius. That is uniform among the matrices whose largest singular value is at most the radius. A point lists its matrix row by row.`,
      ];
  }
}

function distanceOf({ radialLaw }: BallSpec): string {
  return radialLaw
    ? 'The distance from the centre, in the ball’s own norm and in units of its radius, follows the radial law.'
    : 'The points are uniform in the ball.';
}

function simplexSentences(simplex: SimplexSpec): (string | false)[] {
  const weights =
    simplex.method === 'order-statistics'
      ? 'the gaps between sorted uniform numbers'
      : `${isUniform(simplex) ? 'exponential' : 'gamma'} variates, divided by their sum`;
  return [
    `Each point is a weighted mean of the vertices. The weights are ${weights}.`,
    !isUniform(simplex) && 'They follow a Dirichlet law, so the points are not uniform.',
    isWholeBoundary(simplex) && PLACES[simplex.on],
    !simplex.vertices &&
      simplex.on !== 'interior' &&
      'The points lie on the face where the coordinates sum to 1.',
  ];
}

function gaussianSentences({ source, exact }: GaussianSpec): string[] {
  return [
    source ? 'The points come from the user’s own table.' : 'The points are independent Gaussian draws.',
    exact
      ? 'Tyanev’s correction shifts them and maps them linearly, so that their own mean and covariance, with the divisor n − 1, equal the targets.'
      : 'Their own mean and covariance miss the targets by chance.',
    exact && !source
      ? 'Only the check of moments looks at the corrected points; the others judge the draws.'
      : '',
  ];
}
