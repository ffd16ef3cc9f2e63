// How many loaves should a baker order each day? Put your own model in simulate().
import { createHash } from 'node:crypto';
import { createInterface } from 'node:readline';

function simulate({ order }, seed) {
  const random = seededRandom(seed); // Take all randomness from the seed, so that a run can be repeated.
  const sold = Array.from({ length: 30 }, () => Math.min(order, 50 + 100 * random()));
  const meanSold = sold.reduce((sum, loaves) => sum + loaves) / sold.length;
  return { profit: 5 * meanSold - 3 * order, waste: order - meanSold };
}

// Numbers between 0 and 1. Math.random takes no seed.
function seededRandom(seed) {
  let draws = 0;
  return () => createHash('sha256').update(`${seed}:${draws++}`).digest().readUIntLE(0, 6) / 2 ** 48;
}

// Each line asks for one run: {"design": "order = 90", "parameters": {"order": 90}, "run": 0, "seed": 123}
for await (const line of createInterface({ input: process.stdin })) {
  const { parameters, seed } = JSON.parse(line);
  console.log(JSON.stringify(simulate(parameters, seed)));
}
