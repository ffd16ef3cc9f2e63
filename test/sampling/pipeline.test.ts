import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mergeTallies, openCloud } from '../../core/sampling/blocks.ts';
import { hashOf, hashToText } from '../../core/sampling/fingerprint.ts';
import { blockRange, planCloud } from '../../core/sampling/plan.ts';
import { concludeCloud } from '../../core/sampling/result.ts';
import { sampleCloud, samplePoints } from '../../core/sampling/sample-cloud.ts';
import { parseCloud } from '../../core/spec/cloud.ts';
import { example, EXAMPLES, failedChecks } from './support.ts';
import { ball, banded, gate, matrices, simplex, table, ZOO } from './zoo.ts';

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const bytesOf = (points) => Buffer.from(points.buffer, points.byteOffset, points.byteLength);

describe('blocks', () => {
  it.each([
    gate(banded(9, 0.5), { on: 'surface' }),
    gate(banded(5, 0.5), { method: 'rejection' }),
    ball(5, 1.5, { field: 'complex' }),
    simplex({ vertices: table('0 0 0 0 0 0 0 1; 1 2 3 4 5 6 7 8; 1 0 1 0 1 0 1 0') }),
    matrices(2, 4),
  ])('give the same $kind in any order, on any number of drawers', (region) => {
    const input = { seed: 'blocks', count: 70_001, region };
    const { points, ...whole } = sampleCloud(input);
    const plan = throughJson(planCloud(parseCloud(input)));
    const drawers = [openCloud(plan), openCloud(plan)];
    const blocks = [];
    for (let block = plan.blocks - 1; block >= 0; block--)
      blocks[block] = structuredClone(drawers[block % 2].draw(block));
    expect(plan.blocks).toBeGreaterThan(1);
    const tally = blocks
      .map(({ tally }) => tally)
      .reduce((earlier, next) => mergeTallies(plan, earlier, next));
    expect(concludeCloud(plan, tally)).toEqual(whole);
    expect(Buffer.concat(blocks.map(({ points }) => bytesOf(points))).equals(bytesOf(points))).toBe(true);
    expect(bytesOf(samplePoints(input)).equals(bytesOf(points))).toBe(true);
    expect(new Set(points.filter((_, at) => at % whole.dimension === 1)).size).toBe(70_001);
  });

  it('stay small for the largest cloud', () => {
    const plan = planCloud(parseCloud({ count: 1e9, region: ball(2, 2) }));
    const { first, size } = blockRange(plan, plan.blocks - 1);
    expect(first + size).toBe(1e9);
    expect(openCloud(plan).draw(plan.blocks - 1).points.byteLength).toBeLessThan(4e6);
  });

  it('go into a given array', () => {
    const input = { seed: 1, count: 3, region: ball(2, 2) };
    const into = new Float64Array(7).fill(9);
    samplePoints(input, { into });
    expect(Array.from(into)).toEqual([...sampleCloud(input).points, 9]);
    expect(() => samplePoints(input, { into: into.subarray(2) })).toThrow(
      'into: holds 5 numbers; give it room for 6',
    );
  });
});

describe('the fingerprint', () => {
  it('changes with any one bit, any two signs, and the order', () => {
    const numbers = Float64Array.of(1, 2, 3, 0, 0, 6);
    const variants = [numbers, numbers.toReversed(), numbers.subarray(1)];
    for (let bit = 0; bit < 64 * numbers.length; bit++) {
      variants.push(numbers.slice());
      bytesOf(variants.at(-1))[bit >> 3] ^= 1 << (bit & 7);
    }
    for (let i = 0; i < 6; i++)
      for (let j = 0; j < i; j++) variants.push(numbers.map((x, at) => (at === i || at === j ? -x : x)));
    expect(new Set(variants.map((points) => hashToText(hashOf(points)))).size).toBe(variants.length);
  });

  // Recorded, not derived: a large cloud is stored as its recipe, so a seed's points must not change unless STREAMS_VERSION does.
  it.each([
    ['gate', '7b1465ef099bdca806109316512c0c1c'],
    ['ellipse-surface', '32c092b8e8562396a252121bb07f6051'],
    ['ball-p0.7', '65737dae8a6ca0b478bd435847d5b4d6'],
    ['ball-complex', '1ebfc6fb9ad396e1c55180dbdc04cf9a'],
    ['ball-radial-law', '2a7f54678f3d15ad3227ca1344f7feca'],
    ['sphere-recursive', '383373f6672e50d14715d3010812c52f'],
    ['simplex', '5366db373960d233f3d8e38e826a7104'],
    ['triangle-dirichlet', 'da1444d0920f3f61dd9df618b2cec283'],
    ['matrix-ball-complex', '4a13d6bece50e208e44f48ae2cb25b29'],
  ])('of %s stays as it was released', (name, fingerprint) => {
    expect(sampleCloud(example(name)).fingerprint).toBe(fingerprint);
  });

  it('follows the seed and not the name', () => {
    const fingerprintOf = (more) =>
      sampleCloud({ seed: 7, count: 10, region: ball(2, 2), ...more }).fingerprint;
    expect(fingerprintOf({ seed: '7', name: 'Other' })).toBe(fingerprintOf());
    expect(fingerprintOf({ seed: 8 })).not.toBe(fingerprintOf());
  });
});

describe('specs, plans and results', () => {
  it('are plain JSON, and a spec parses again to itself', () => {
    const hasOnlyFiniteNumbers = (value) =>
      !JSON.stringify(value, (key, cell) => (key === 'findings' && cell === null ? 0 : cell)).includes(
        'null',
      );
    for (const region of ZOO) {
      const spec = parseCloud({ count: 3, region });
      expect(parseCloud(throughJson(spec))).toStrictEqual(spec);
      const result = { ...sampleCloud(spec), points: [] };
      expect([planCloud(spec), result].map(hasOnlyFiniteNumbers), JSON.stringify(region)).toEqual([
        true,
        true,
      ]);
    }
  });

  it('fill in every default', () => {
    expect(parseCloud({ count: 1, region: { kind: 'ball', dimension: 2 } })).toEqual({
      name: 'Cloud',
      seed: expect.stringMatching(/^\d+$/),
      count: 1,
      region: {
        kind: 'ball',
        dimension: 2,
        p: 2,
        radius: 1,
        center: [0, 0],
        field: 'real',
        on: 'interior',
        method: 'direct',
      },
    });
  });
});

describe('the examples', () => {
  const names = readdirSync(EXAMPLES).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);

  // An example with a source needs its file read, which is the service's work.
  it.each(names.filter((name) => !example(name).region.source))('%s says what it shows, and does', (name) => {
    const input = example(name);
    expect(input.description).toMatch(/\?$/);
    expect(failedChecks(sampleCloud(input)).length > 0).toBe(input.region.method === 'ho-farooq');
  });
});
