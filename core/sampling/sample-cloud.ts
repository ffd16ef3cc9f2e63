import { inputError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { parseCloud, type CloudInput } from '../spec/cloud.ts';
import { mergeTallies, openCloud } from './blocks.ts';
import { mergeMoments } from './moments.ts';
import { blockRange, planCloud, revisePlan } from './plan.ts';
import { concludeCloud } from './result.ts';
import type { CloudPlan, CloudResult, Tally } from './types.ts';

export interface SampleOptions {
  /** The points to correct, one to a row, for a `gaussian` region with a `source`. The library opens no files. */
  source?: ArrayLike<number>[];
  /** An array to draw into, so that repeated draws need no new memory. The points are a view of its start. */
  into?: Float64Array;
}

export interface Cloud extends CloudResult {
  /** One point after another, `dimension` numbers each. */
  points: Float64Array;
}

/** Draws and checks a cloud in this thread. `input` is what a cloud file holds. */
export function sampleCloud(input: CloudInput, options: SampleOptions = {}): Cloud {
  const { plan, source } = prepare(input, options);
  const points = allocate(plan, options.into);
  const drawer = openCloud(plan);
  const tallyOf = (block: number): Tally =>
    drawer.draw(block, source && partOf(source, plan, block), partOf(points, plan, block)).tally;
  let tally = tallyOf(0);
  for (let block = 1; block < plan.blocks; block++) tally = mergeTallies(plan, tally, tallyOf(block));
  return { points, ...concludeCloud(plan, tally) };
}

/** The points of `sampleCloud`, without the cost of measuring and checking them. */
export function samplePoints(input: CloudInput, options: SampleOptions = {}): Float64Array {
  const { plan, source } = prepare(input, options);
  const points = allocate(plan, options.into);
  const drawer = openCloud(plan);
  for (let block = 0; block < plan.blocks; block++) {
    drawer.points(block, source && partOf(source, plan, block), partOf(points, plan, block));
  }
  return points;
}

function prepare(
  input: CloudInput,
  { source: rows }: SampleOptions,
): { plan: CloudPlan; source?: Float64Array } {
  const spec = parseCloud(input);
  const namesSource = 'source' in spec.region && spec.region.source !== undefined;
  if (namesSource !== (rows !== undefined)) {
    throw inputError(
      namesSource
        ? 'the library opens no files; pass the rows as the "source" option'
        : 'is missing; the "source" option needs a gaussian region that names its source',
      'region.source',
    );
  }
  const source = rows && flatten(rows);
  let plan = planCloud(spec, rows && { count: rows.length, dimension: rows[0].length });
  while (plan.needsMoments) {
    const drawer = openCloud(plan);
    let moments = drawer.measure(0, source && partOf(source, plan, 0));
    for (let block = 1; block < plan.blocks; block++) {
      moments = mergeMoments(moments, drawer.measure(block, source && partOf(source, plan, block)));
    }
    plan = revisePlan(plan, moments);
  }
  return { plan, source };
}

function flatten(rows: ArrayLike<number>[]): Float64Array {
  if (rows.length === 0) throw inputError('has no points; give one row for each', 'source');
  const dimension = rows[0].length;
  const points = new Float64Array(rows.length * dimension);
  for (const [index, row] of rows.entries()) {
    if (row.length !== dimension || !Array.from(row).every(Number.isFinite)) {
      throw inputError(
        `must be ${dimension} finite numbers, as many as the first row has`,
        `source[${index}]`,
      );
    }
    points.set(row, index * dimension);
  }
  return points;
}

function allocate({ count, columns }: CloudPlan, into?: Float64Array): Float64Array {
  const length = count * columns.length;
  if (into && into.length < length) {
    throw inputError(
      `holds ${formatCount(into.length)} numbers; give it room for ${formatCount(length)}`,
      'into',
    );
  }
  try {
    return into?.subarray(0, length) ?? new Float64Array(length);
  } catch {
    throw inputError(
      `${formatCount(length)} numbers do not fit in memory; draw fewer, or stream them to a file with "sigmabench sample --out"`,
      'count',
    );
  }
}

function partOf(points: Float64Array, plan: CloudPlan, block: number): Float64Array {
  const { first, size } = blockRange(plan, block);
  return points.subarray(first * plan.columns.length, (first + size) * plan.columns.length);
}
