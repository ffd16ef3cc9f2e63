import type { BoxSpec } from '../../spec/regions/box.ts';
import { choosePairs, cubeSlopeCdf } from '../checks/direction.ts';
import { checkedRegion, type Reader, type Theory } from '../checks/inspection.ts';
import { UNCORRELATED } from '../checks/moment-check.ts';
import { columnNames } from '../columns.ts';
import { logVolumeOf, magnitude, middle, width } from '../constraints/interval.ts';
import { columnMeasurer, loadSheet, newSheet, sheetWidth } from '../kernels/sheet.ts';
import { drawBox } from './draw.ts';

/** Every coordinate uniform in its own range. The checks work on the cube from −1 to 1. */
export const boxRegion = checkedRegion<BoxSpec, null>({
  survey: ({ region: { bounds } }) => ({
    columns: columnNames(bounds.length),
    description: { logVolume: logVolumeOf(bounds), boundingBox: bounds },
    warnings: [],
    findings: null,
  }),
  drawer: (plan) => (stream, points) => drawBox(plan.spec.region, stream, points),
  reader: (plan) => () => readBox(plan.spec.region),
  theory: (plan) => boxTheory(plan.spec.region),
});

function boxTheory({ bounds }: BoxSpec): Theory {
  const blur = Math.max(
    ...bounds.map((range) => (4 * Number.EPSILON * magnitude(range) + 1e-307) / width(range)),
  );
  return {
    place: 'in the box',
    nested: { cdf: bounds.length, blur, regions: 'nested boxes' },
    direction: {
      planes: choosePairs(bounds.length).map((rows) => ({ rows, slopeCdf: cubeSlopeCdf(1), known: 'all' })),
      blur,
    },
    moments: () => ({
      coordinates: bounds.map((range) => ({
        mean: middle(range),
        spread: width(range) / Math.sqrt(12),
        kurtosis: 9 / 5,
        reach: Math.sqrt(3),
      })),
      correlation: UNCORRELATED,
    }),
  };
}

function readBox({ bounds }: BoxSpec): Reader {
  const sheet = newSheet(bounds.length, sheetWidth(bounds.length));
  const { cells } = sheet;
  const origin = new Float64Array(bounds.length);
  const isOutside = new Uint8Array(sheet.width);
  const measure = columnMeasurer(sheet.width);
  return {
    sheet,
    levels: measure(sheet).peaks,
    read(points, first, counts) {
      const count = loadSheet(sheet, points, first, origin);
      isOutside.fill(0);
      for (const [axis, range] of bounds.entries()) {
        const [[low, high], centre, half] = [range, middle(range), width(range) / 2];
        for (let column = 0, at = axis * sheet.width; column < count; column++, at++) {
          if (!(cells[at] >= low && cells[at] <= high)) isOutside[column] = 1;
          cells[at] = (cells[at] - centre) / half;
        }
      }
      for (let column = 0; column < count; column++) counts.misplaced += isOutside[column];
      measure(sheet);
      return count;
    },
  };
}
