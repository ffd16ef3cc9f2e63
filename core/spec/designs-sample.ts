import { z } from 'zod';
import { digitsFor, formatCount, formatNumber, plural } from '../format.ts';
import { deriveKey, rootKey } from '../random/key.ts';
import type { RegionPoints } from '../sampling/points.ts';
import type { Axis, Choice } from './designs-grid.ts';
import { checkNamedRegion, columnsOf, entriesOf, namedRegionFields, namesOf } from './designs-points.ts';
import type { DesignSpace, Entry } from './designs-space.ts';
import { countUpTo, limited, pastLimit, refuse } from './experiment-fields.ts';
import { probability } from './fields.ts';
import { LIMITS } from './limits.ts';
import type { Checked } from './parse.ts';

/** The most numbers that are drawn to find the candidates. */
const MOST_NUMBERS = 2_000_000;
/** So many points show how wide the region is on each axis, whatever the count. */
const PILOT_POINTS = 64;
const PATH = ['designs', 'sample'];

export const sampleSchema = z.strictObject({
  count: countUpTo(LIMITS.designs, 'designs'),
  ...namedRegionFields,
  /** Keeps to this share of the region: the part that lies nearest the point. */
  near: z
    .strictObject({
      point: limited(z.array(z.number()), LIMITS.dimension, pastLimit(LIMITS.dimension, 'numbers')),
      share: probability('a share', { mayBeOne: true }),
    })
    .optional(),
});

export type Sample = z.output<typeof sampleSchema>;
export type SampleInput = z.input<typeof sampleSchema>;

/** The least `near.share` that can be drawn. */
export function leastShare(count: number, dimension: number): number {
  return (count * dimension) / MOST_NUMBERS;
}

export function sampleAxis(space: DesignSpace, sample: Sample, seed: string): Checked<Axis> {
  const points = checkNamedRegion(space, sample, PATH);
  if (!points.ok) return points;
  const { count, near } = sample;
  const { dimension } = points.value;
  if (near && near.point.length !== dimension) {
    const message = `has ${plural(near.point.length, 'number')}, but a point of the region has ${dimension}; give one for each`;
    return refuse([...PATH, 'near', 'point'], message);
  }
  if (leastShare(count, dimension) > (near?.share ?? 1)) {
    const message = `needs more points than the limit of ${formatCount(MOST_NUMBERS / dimension)}; lower the count${near ? ', or raise the share' : ''}`;
    return refuse(near ? [...PATH, 'near', 'share'] : [...PATH, 'count'], message);
  }
  const example = { entries: entriesOf(sample, new Array<number>(dimension).fill(0)), label: '' };
  const axis: Axis = {
    names: namesOf(sample),
    count,
    pathOf: () => PATH,
    choices: () => ({ ok: true, value: [example] }),
    draw: (allows) => drawCandidates(sample, points.value, seed, allows),
  };
  return { ok: true, value: axis };
}

function drawCandidates(
  sample: Sample,
  { dimension, pointAt }: RegionPoints,
  seed: string,
  allows: (entries: Entry[]) => boolean,
): Checked<Choice[]> {
  const { count, near } = sample;
  // The count is no part of the key, so that raising it keeps the earlier candidates.
  const key = deriveKey(rootKey(seed), 'designs', ...(near ? [near.share, ...near.point] : []));
  const wanted = Math.round(count / (near?.share ?? 1));
  const drawn: number[][] = [];
  for (let index = 0; drawn.length < wanted; index++) {
    if (index * dimension >= MOST_NUMBERS) {
      const message = `keeps only ${formatCount(drawn.length)} of ${plural(index, 'point')} of the region, where ${formatCount(wanted)} are needed; loosen it, or make it part of a "constraints" region`;
      return refuse(['designs', 'where'], message);
    }
    const point = pointAt(key, index);
    if (allows(entriesOf(sample, point))) drawn.push(point);
  }
  const pilot = Array.from({ length: PILOT_POINTS }, (_, index) => pointAt(key, index));
  const widths = pilot[0].map((_, axis) => widthOf(pilot.map((point) => point[axis])));
  const candidates = near ? nearest(drawn, near.point, widths, count) : drawn;
  return { ok: true, value: candidates.map((point) => choiceOf(sample, point, widths)) };
}

function widthOf(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}

/** Each axis counts in its own width, so that units do not matter. The points keep the order of their drawing. */
function nearest(points: number[][], target: number[], widths: number[], count: number): number[][] {
  const distances = Float64Array.from(points, (point) =>
    point.reduce((sum, value, axis) => {
      const gap = widths[axis] > 0 ? (value - target[axis]) / widths[axis] : 0;
      return sum + gap * gap;
    }, 0),
  );
  const reach = distances.toSorted()[count - 1];
  return points.filter((_, index) => distances[index] <= reach).slice(0, count);
}

/** Only the name is rounded: a rounded value could leave the region. */
function choiceOf(sample: Sample, point: number[], widths: number[]): Choice {
  const shown = point.map((value, axis) => formatNumber(value, digitsFor(value, widths[axis] / 10)));
  const columns = columnsOf(sample);
  const list = columns[0].replace(/\.0$/, '');
  const label =
    columns.every((column, axis) => column === `${list}.${axis}`) && columns.length > 1
      ? `${list} = [${shown.join(', ')}]`
      : columns.map((column, axis) => `${column} = ${shown[axis]}`).join(', ');
  return { entries: entriesOf(sample, point), label };
}
