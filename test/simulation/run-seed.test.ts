import { expect, test } from 'vitest';
import { createRunSeeds } from '../../core/simulation/run-seed.ts';

test('a million runs get a million different positive 31-bit seeds', () => {
  // Hashing into 31 bits would repeat about 230 of them.
  const seedOf = createRunSeeds('2024', true);
  const seeds = Float64Array.from({ length: 1e6 }, (_, run) => seedOf('a', run)).sort();
  expect(seeds.every((seed, index) => Number.isInteger(seed) && seed > (index ? seeds[index - 1] : 0))).toBe(
    true,
  );
  expect(seeds.at(-1)).toBeLessThan(2 ** 31);
});

test("each bit of one run's seed says nothing of the next run's", () => {
  const seedOf = createRunSeeds('2024', true);
  const changes = Array.from({ length: 10_000 }, (_, run) => seedOf('a', run) ^ seedOf('a', run + 1));
  for (let bit = 0; bit < 31; bit++) {
    // 5 standard errors: a false alarm twice in 100,000 over the 31 bits. Counting up would flip bit 0 every time.
    expect(Math.abs(changes.filter((change) => (change >> bit) & 1).length - 5000)).toBeLessThan(250);
  }
});

test('designs share their seeds only under common random numbers', () => {
  expect(createRunSeeds('1', true)('a', 7)).toBe(createRunSeeds('1', true)('b', 7));
  expect(createRunSeeds('1', false)('a', 7)).not.toBe(createRunSeeds('1', false)('b', 7));
  expect(createRunSeeds('1', true)('a', 7)).not.toBe(createRunSeeds('11', true)('a', 7));
});
