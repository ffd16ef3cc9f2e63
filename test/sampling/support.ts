import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { streamFor } from '../../core/random/stream.ts';
import { openCloud } from '../../core/sampling/blocks.ts';
import { planCloud } from '../../core/sampling/plan.ts';
import { concludeCloud } from '../../core/sampling/result.ts';
import { sampleCloud } from '../../core/sampling/sample-cloud.ts';
import { parseCloud } from '../../core/spec/cloud.ts';

export const EXAMPLES = new URL('../../examples/clouds/', import.meta.url);
export const example = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, EXAMPLES), 'utf8'));

export function draw(region, count = 20_000) {
  const cloud = sampleCloud({ seed: 'test', count, region });
  const { points, dimension } = cloud;
  const rows = Array.from({ length: count }, (_, at) =>
    Array.from(points.subarray(at * dimension, (at + 1) * dimension)),
  );
  return { ...cloud, rows };
}

export const surveyOf = (region) => planCloud(parseCloud({ count: 0, region })).description;

/** Points from a plain sampler, which is given a stream. */
export function drawPlain(pointOf, count = 20_000) {
  const stream = streamFor('plain');
  return Array.from({ length: count }, () => pointOf(stream));
}

/** Uniform in the part of the cube from −1 to 1 that `holds`. */
export const plainRejection = (dimension, holds) => (stream) => {
  for (;;) {
    const point = Array.from({ length: dimension }, () => 2 * stream.uniform() - 1);
    if (holds(point)) return point;
  }
};

export const failedChecks = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ name }) => name);

/** The result when these points are passed off as a cloud of the region. */
export function resultOf(region, rows) {
  const plan = planCloud(parseCloud({ seed: 'test', count: rows.length, region }));
  const given = { ...plan, fromSource: true, blocks: 1, blockSize: rows.length };
  return concludeCloud(given, openCloud(given).draw(0, Float64Array.from(rows.flat())).tally);
}

export const failuresOf = (region, rows) => failedChecks(resultOf(region, rows));

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const norm = (point, p = 2) => sum(point.map((x) => Math.abs(x) ** p)) ** (1 / p);
export const moduli = (point) => point.flatMap((x, at) => (at % 2 ? [] : [Math.hypot(x, point[at + 1])]));

// Each tolerance below gives a right sampler a false alarm about once in a million.

const NORMAL_BOUND = 4.9;

export function hasShare(rows, holds, share) {
  const found = rows.filter(holds).length / rows.length;
  return Math.abs(found - share) < NORMAL_BOUND * Math.sqrt((share * (1 - share)) / rows.length);
}

export function expectMean(values, mean) {
  const found = sum(values) / values.length;
  const variance = sum(values.map((value) => (value - found) ** 2)) / (values.length - 1);
  expect(Math.abs(found - mean)).toBeLessThan(NORMAL_BOUND * Math.sqrt(variance / values.length));
}

/** By the Dvoretzky–Kiefer–Wolfowitz bound. */
export function follows(values, cdf) {
  const limit = Math.sqrt(Math.log(2e6) / (2 * values.length));
  return Float64Array.from(values)
    .sort()
    .every((value, rank) => Math.abs((rank + 0.5) / values.length - cdf(value)) < limit);
}

/** Smirnov's test, for two samples of one size. */
export function agree(some, others, statistic) {
  const marked = [...some.map((row) => [statistic(row), 1]), ...others.map((row) => [statistic(row), -1])];
  let lead = 0;
  const limit = Math.sqrt(Math.log(2e6) * some.length);
  return marked.sort((a, b) => a[0] - b[0]).every(([, step]) => Math.abs((lead += step)) < limit);
}
