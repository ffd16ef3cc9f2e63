import { priceAssignment } from './best-event.ts';
import { exp } from '../portable-math.ts';

/**
 * One cluster's choices: a row for each track, a column for each measurement, then a column for each track
 * that only it may take, by taking no measurement. A joint event gives every track a different column.
 */
export interface Choices {
  tracks: number;
  measurements: number;
  cells: Float64Array;
}

interface Weighted extends Choices {
  /** The weight of leaving each measurement to clutter. */
  unused: number[];
  /** The tracks that can take each measurement, as bits. */
  takers: number[];
}

/** Sums over the subsets of tracks, one table for each level of halving. They are kept between clusters. */
const tables: Float64Array[] = [];

/**
 * Replaces each cell's cost, −ln(weight), by the exact probability of that choice over all joint events.
 * The sum runs over subsets of tracks, which are far fewer than the events.
 */
export function sumJointEvents(choices: Choices): void {
  const { tracks, measurements, cells } = choices;
  const width = measurements + tracks;
  const subsets = 1 << tracks;
  const cluster = rescale(choices);

  // before[S]: the weight of giving the earlier measurements to exactly the tracks in S.
  const before = tableAt(0, subsets).fill(0, 0, subsets);
  before[0] = 1;
  // after[S]: the weight of settling all the other tracks with the later measurements, or with none.
  const after = tableAt(1, subsets);
  after[subsets - 1] = 1;
  for (let taken = subsets - 2; taken >= 0; taken--) {
    const free = lowestBit(~taken);
    after[taken] = after[taken | (1 << free)] * cells[free * width + measurements + free];
  }

  const all = copyOf(before, 2, subsets);
  for (let measurement = 0; measurement < measurements; measurement++)
    extendBefore(cluster, all, measurement);
  let total = 0;
  for (let track = 0; track < tracks; track++) cells[track * width + measurements + track] = 0;
  for (let taken = 0; taken < subsets; taken++) {
    const weight = all[taken] * after[taken];
    total += weight;
    for (let free = ~taken & (subsets - 1); free !== 0; free &= free - 1) {
      cells[lowestBit(free) * (width + 1) + measurements] += weight;
    }
  }

  const sums = new Array<number>(tracks * measurements).fill(0);
  sumAround(cluster, sums, before, after, 0, measurements, 2);
  for (let track = 0; track < tracks; track++) {
    cells[track * width + measurements + track] /= total;
    for (let measurement = 0; measurement < measurements; measurement++) {
      cells[track * width + measurement] *= sums[track * measurements + measurement] / total;
    }
  }
}

/**
 * Scales rows and columns so that the likeliest event weighs 1 and no factor is above 1.
 * Nothing can then overflow, and a product can underflow only in an event that does not matter.
 */
function rescale({ tracks, measurements, cells }: Choices): Weighted {
  const width = measurements + tracks;
  const { rows, columns } = priceAssignment(cells, tracks, width);
  const takers = new Array<number>(measurements).fill(0);
  for (let track = 0; track < tracks; track++) {
    for (let column = 0; column < width; column++) {
      const cost = cells[track * width + column];
      cells[track * width + column] = cost < Infinity ? exp(rows[track] + columns[column] - cost) : 0;
      if (cost < Infinity && column < measurements) takers[column] |= 1 << track;
    }
  }
  return { tracks, measurements, cells, takers, unused: columns.map((price) => exp(price)) };
}

/**
 * For each measurement from `first` up to `end` and each taker, sums the ways to settle everything else.
 * Halving the range needs only a table for each level, where one pass each way would need one a measurement.
 */
function sumAround(
  cluster: Weighted,
  sums: number[],
  before: Float64Array,
  after: Float64Array,
  first: number,
  end: number,
  level: number,
): void {
  const subsets = 1 << cluster.tracks;
  if (end - first === 1) {
    for (let takers = cluster.takers[first]; takers !== 0; takers &= takers - 1) {
      const bit = takers & -takers;
      let sum = 0;
      for (let taken = bit; taken < subsets; taken = (taken + 1) | bit)
        sum += before[taken ^ bit] * after[taken];
      sums[lowestBit(bit) * cluster.measurements + first] = sum;
    }
    return;
  }
  const middle = (first + end) >> 1;
  const later = copyOf(after, level, subsets);
  for (let measurement = middle; measurement < end; measurement++) extendAfter(cluster, later, measurement);
  sumAround(cluster, sums, before, later, first, middle, level + 1);
  const earlier = copyOf(before, level, subsets);
  for (let measurement = first; measurement < middle; measurement++)
    extendBefore(cluster, earlier, measurement);
  sumAround(cluster, sums, earlier, after, middle, end, level + 1);
}

function extendBefore(cluster: Weighted, table: Float64Array, measurement: number): void {
  extend(cluster, table, measurement, (1 << cluster.tracks) - 1);
}

function extendAfter(cluster: Weighted, table: Float64Array, measurement: number): void {
  extend(cluster, table, measurement, 0);
}

/** Folds one more measurement into a table, in place. Starting at `start` reads each entry before it changes. */
function extend(cluster: Weighted, table: Float64Array, measurement: number, start: number): void {
  const { tracks, cells } = cluster;
  const width = cluster.measurements + tracks;
  const unused = cluster.unused[measurement];
  const takers = cluster.takers[measurement];
  for (let step = 0; step < 1 << tracks; step++) {
    const taken = step ^ start;
    let sum = table[taken] * unused;
    for (let open = ~step & takers; open !== 0; open &= open - 1) {
      sum += table[taken ^ (open & -open)] * cells[lowestBit(open) * width + measurement];
    }
    table[taken] = sum;
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

function tableAt(level: number, subsets: number): Float64Array {
  if (level >= tables.length || tables[level].length < subsets) tables[level] = new Float64Array(subsets);
  return tables[level];
}

function copyOf(source: Float64Array, level: number, subsets: number): Float64Array {
  const table = tableAt(level, subsets);
  for (let taken = 0; taken < subsets; taken++) table[taken] = source[taken];
  return table;
}
