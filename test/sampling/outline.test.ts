import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../core/sampling/outline.ts';
import { parseCloud } from '../../core/spec/cloud.ts';
import { draw, sum } from './support.ts';
import { ball, gate, matrices, simplex, table } from './zoo.ts';

const outline = (region, axes, box) => outlineOf(parseCloud({ count: 1, region }), axes, box);
const plane = (...constraints) => ({ kind: 'constraints', dimension: 2, constraints });
const edgesOf = (rings) => rings.flatMap((ring) => ring.slice(1).map((point, at) => [...ring[at], ...point]));

/** The shoelace formula. A hole runs the other way round, and so is taken off. */
const areaOf = (rings) => Math.abs(sum(edgesOf(rings).map(([ax, ay, bx, by]) => ax * by - ay * bx))) / 2;

const encloses = (edges, x, y) =>
  edges.filter(([ax, ay, bx, by]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax))
    .length %
    2 ===
  1;

describe('the outline of a projection', () => {
  it.each([
    [gate(table('4 1 -3; 1 2 0; -3 0 9'), { center: [5, 6, 7] }), [2, 0], 9 * Math.PI * Math.sqrt(27)],
    [gate(undefined, { shape: table('2 1; 1 2') }), [0, 1], (9 * Math.PI) / Math.sqrt(3)],
    [ball(3, 1, { radius: 2, center: [1, 2, 3] }), [1, 2], 8],
    [ball(2, 2 / 3), [0, 1], (3 * Math.PI) / 8],
    [ball(2, 'inf'), [0, 1], 4],
    [ball(2, 1, { field: 'complex' }), [2, 3], Math.PI],
    [ball(2, 1, { field: 'complex' }), [1, 2], 2],
    [ball(2, 2, { radialLaw: { kind: 'uniform', high: 3 } }), [0, 1], 9 * Math.PI],
    [simplex({ dimension: 3, on: 'surface' }), [0, 2], 0.5],
    [simplex({ vertices: table('0 0 0; 2 0 1; 0 2 1; 2 2 0') }), [0, 1], 4],
    [matrices(2, 3), [1, 4], Math.PI],
    [matrices(2, 3), [1, 3], 4],
    [plane('x1^2 + x2^2 <= 4', 'x1^2 + x2^2 >= 1'), [0, 1], 3 * Math.PI],
    [plane('min((x1-5)^2 + x2^2 - 1, (x1+5)^2 + x2^2 - 4) <= 0'), [1, 0], 5 * Math.PI],
    [{ ...plane('x2 <= x1'), bounds: table('0 2; 0 1') }, [0, 1], 1.5],
  ])('of %j on %j has its true area, and holds the points', (region, [i, j], area) => {
    const { rows, boundingBox } = draw(region, 500);
    const rings = outline(region, [i, j], boundingBox);
    for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
    expect(areaOf(rings) / area).toBeCloseTo(1, 2);
    const edges = edgesOf(rings);
    expect(rows.filter((point) => !encloses(edges, point[i], point[j])).length).toBeLessThan(3);
  });

  it.each([
    [{ kind: 'gaussian', covariance: table('1 0; 0 1') }, [0, 1]],
    [ball(2, 2, { radialLaw: { kind: 'exponential' } }), [0, 1]],
    [plane('x1^2 + x2^2 <= 1'), [0, 1]],
    [ball(1, 2), [0, 1]],
    [ball(2, 2), [1, 1]],
  ])('is null for %j on %j', (region, axes) => {
    expect(outline(region, axes)).toBeNull();
  });
});
