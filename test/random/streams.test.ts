import gammainc from '@stdlib/math-base-special-gammainc';
import { describe, expect, it } from 'vitest';
import { gamma, logOfGamma } from '../../core/random/gamma.ts';
import { deriveKey, rootKey } from '../../core/random/key.ts';
import { poisson } from '../../core/random/poisson.ts';
import { Stream, streamFor } from '../../core/random/stream.ts';
import { normalCdf } from '../../core/stats/distributions.ts';

const DRAWS = 200_000;

/** By the Dvoretzky–Kiefer–Wolfowitz bound, a right sampler strays further once in a million. */
const LARGEST_GAP = Math.sqrt(Math.log(2 / 1e-6) / (2 * DRAWS));

function gapFrom(cdf, draw) {
  const sorted = Float64Array.from({ length: DRAWS }, (_, index) => draw(index)).sort();
  let gap = 0;
  for (let index = 0; index < DRAWS; index++) {
    if (sorted[index] !== sorted[index + 1])
      gap = Math.max(gap, Math.abs((index + 1) / DRAWS - cdf(sorted[index])));
  }
  return gap;
}

const poissonCdf = (mean) => (count) => gammainc(mean, count + 1, true, true);

describe('streams', () => {
  it('follows xoshiro128++ from the state 1, 2, 3, 4', () => {
    const stream = streamFor('');
    stream.state.set([1, 2, 3, 4]);
    // The outputs of Blackman and Vigna's reference program, as the rand_xoshiro crate lists them.
    expect([1, 2, 3, 4].map(() => stream.int32() >>> 0)).toEqual([641, 1573767, 3222811527, 3517856514]);
  });

  it('tells apart seeds that seedrandom confuses', () => {
    const long = 'a'.repeat(256);
    const seeds = ['', '1', '11', '111', 'A', 'Ł', `${long}b`, `${long}c`];
    expect(new Set(seeds.map((seed) => rootKey(seed).join())).size).toBe(seeds.length);
  });

  it('tells apart label lists with the same text', () => {
    const lists = [['ab', 'c'], ['a', 'bc'], ['abc'], [1], ['1'], [''], []];
    expect(new Set(lists.map((labels) => deriveKey(rootKey('1'), ...labels).join())).size).toBe(lists.length);
  });

  it('gives independent first draws to neighbouring runs and designs', () => {
    const [first, second] = ['a', 'b'].map((design) => deriveKey(rootKey('1'), design));
    const sum = (run) =>
      new Stream(first, 2 * run).normal() +
      new Stream(first, 2 * run + 1).normal() +
      new Stream(second, 2 * run).normal();
    expect(gapFrom((x) => normalCdf(x / Math.sqrt(3)), sum)).toBeLessThan(LARGEST_GAP);
  });
});

describe('variates', () => {
  it.each([
    ['uniform', (stream) => stream.uniform(), (x) => x],
    ['normal', (stream) => stream.normal(), normalCdf],
    ['exponential', (stream) => stream.exponential(), (x) => 1 - Math.exp(-x)],
    ...[0.1, 1, 2.5, 400].map((shape) => [
      `gamma ${shape}`,
      (stream) => gamma(stream, shape),
      (x) => gammainc(x, shape),
    ]),
    // For a tiny shape a, P(G < x) tends to x^a.
    ['log gamma 1e-6', (stream) => logOfGamma(stream, 1e-6), (x) => Math.exp(1e-6 * x)],
    ...[0.05, 3, 10, 47.5, 1e6].map((mean) => [
      `Poisson ${mean}`,
      (stream) => poisson(stream, mean),
      poissonCdf(mean),
    ]),
  ])('%s follows its law', (name, draw, cdf) => {
    const stream = streamFor('variates', name);
    expect(gapFrom(cdf, () => draw(stream))).toBeLessThan(LARGEST_GAP);
  });

  it('rejects a rounded normal as a Poisson variate', () => {
    const stream = streamFor('wrong');
    const rounded = () => Math.max(0, Math.round(10 + Math.sqrt(10) * stream.normal()));
    expect(gapFrom(poissonCdf(10), rounded)).toBeGreaterThan(LARGEST_GAP);
  });

  it('has the normal tail beyond the ziggurat', () => {
    const stream = streamFor('tail');
    let beyond = 0;
    for (let draw = 0; draw < 2e7; draw++) if (Math.abs(stream.normal()) > 4) beyond++;
    // P(|Z| > 4) = 6.334e-5; five standard deviations of the count.
    expect(Math.abs(beyond - 1266.8)).toBeLessThan(5 * Math.sqrt(1266.8));
  });
});
