import { describe, expect, it } from 'vitest';
import { parseCloud } from '../../core/spec/cloud.ts';
import { draw, failedChecks } from './support.ts';
import { table } from './zoo.ts';

// Higham (2002) gives the nearest correlations to these as 0.7607, 0.1573 and 0.7607.
const HIGHAM = table('1 1 0; 1 1 1; 0 1 1');
// Three shares that sum to 1, rounded to three digits: the least eigenvalue of the correlations is −0.002.
const ROUNDED = table('4e6 -1002 -1.002; -1002 1 -0.000501; -1.002 -0.000501 1e-6');

describe('a covariance that is not valid', () => {
  const kinds = [{ kind: 'gaussian' }, { kind: 'ellipsoid', threshold: 5 }];

  it.each(kinds)('is refused for a $kind with the offer of repair, which says how far it moved', (kind) => {
    expect(() => draw({ ...kind, covariance: ROUNDED })).toThrow(/"repair": true/);
    const region = { ...kind, covariance: ROUNDED, repair: true };
    const cloud = draw(region);
    expect(failedChecks(cloud)).toEqual([]);
    // By symmetry each correlation goes from −0.501 to −0.5.
    expect(cloud.warnings).toEqual([
      { code: 'repaired', message: expect.stringMatching(/at most 0\.001 [^]*\)\.$/) },
    ]);
    expect(parseCloud({ count: 1, region }).region.covariance).toEqual(ROUNDED);
  });

  it('gives way to the nearest one, with a doubt where that is far', () => {
    const { covariance, warnings } = draw({ kind: 'gaussian', covariance: HIGHAM, repair: true }, 100);
    expect(covariance.flat()).toEqual(
      [1, 0.7607, 0.1573, 0.7607, 1, 0.7607, 0.1573, 0.7607, 1].map((cell) => expect.closeTo(cell, 4)),
    );
    expect(warnings[0].message).toMatch(/at most 0\.24 .*check the matrix/);
  });

  it('leaves a valid one alone, and never makes up a variance', () => {
    const valid = { kind: 'ellipsoid', shape: table('2 1; 1 2'), threshold: 1 };
    expect(draw({ ...valid, repair: true }, 100)).toEqual(draw(valid, 100));
    expect(() => draw({ kind: 'gaussian', covariance: table('1 0; 0 -1'), repair: true })).toThrow(
      /variance in cell \[1\]\[1\]/,
    );
  });
});
