import type { GaussianSpec } from '../../spec/regions/gaussian.ts';
import { toCorrelation } from '../../stats/covariance.ts';
import { chiSquareCdf } from '../../stats/distributions.ts';
import { matrixOf } from '../../spec/regions/repair.ts';
import { choosePairs, ROUND_SLOPES } from '../checks/direction.ts';
import { checkedRegion, type Theory } from '../checks/inspection.ts';
import { powerFiller } from '../kernels/fill.ts';
import { columnMeasurer, loadSheet, newSheet, rowsOf, sheetWidth } from '../kernels/sheet.ts';
import { scratch, withScratch } from '../kernels/workspace.ts';
import { surveyGaussian, type GaussianFindings, type GaussianPlan } from './correction.ts';

const CHUNK = 4096;
/** A normal variate passes this with a chance near 1e-18. */
const REACH = 8.9;

/**
 * Standard normal blocks and their checks. Shells and directions are counted on the raw draws, because exact moments
 * tie the finished points to each other; the moments are those of the finished points.
 */
export const normalDraws = checkedRegion<GaussianSpec, GaussianFindings>({
  survey: surveyGaussian,
  drawer: () => (stream, points) =>
    withScratch(() => {
      const fill = powerFiller(stream, 2, CHUNK);
      const chunk = scratch(CHUNK);
      for (let first = 0; first < points.length; first += CHUNK) {
        fill(chunk);
        const length = Math.min(CHUNK, points.length - first);
        // The density exp(−x²) has variance ½.
        for (let index = 0; index < length; index++) points[first + index] = Math.SQRT2 * chunk[index];
      }
    }),
  reader:
    ({ columns, findings }) =>
    () => {
      const sheet = newSheet(columns.length, sheetWidth(columns.length));
      const used = rowsOf(sheet, 0, Math.max(1, findings.rank));
      const measure = columnMeasurer(sheet.width);
      const origin = new Float64Array(columns.length);
      const read = (points: Float64Array, first: number): number => {
        const count = loadSheet(sheet, points, first, origin);
        measure(used);
        return count;
      };
      return { sheet, levels: measure(used).squares, read };
    },
  theory,
});

function theory({ spec: { region }, findings: { rank } }: GaussianPlan): Theory {
  return {
    place: 'anywhere',
    ...(rank > 0 && {
      nested: { cdf: (level) => chiSquareCdf(level, rank), blur: 0, regions: 'the nested gates' },
    }),
    direction: {
      planes: choosePairs(rank).map((rows) => ({ rows, slopeCdf: ROUND_SLOPES, known: 'all' })),
      blur: 0,
    },
    moments() {
      const { spreads, correlation } = toCorrelation(matrixOf(region));
      return {
        coordinates: spreads.map((spread, axis) => ({
          mean: region.mean[axis],
          spread,
          kurtosis: 3,
          reach: REACH,
        })),
        correlation: (i, j) => correlation[i][j],
      };
    },
  };
}
