// How hard should a noisy signal be smoothed? One run follows a random walk and gives its errors.
import { createHash } from 'node:crypto';
import { createInterface } from 'node:readline';

// Math.random takes no seed, and a run must be repeatable.
function seededNormals(seed) {
  let draws = 0;
  return () => {
    const bytes = createHash('sha256').update(`${seed}:${draws++}`).digest();
    const [first, second] = [0, 6].map((at) => (bytes.readUIntLE(at, 6) + 0.5) / 2 ** 48);
    return Math.sqrt(-2 * Math.log(first)) * Math.cos(2 * Math.PI * second);
  };
}

function simulate(gain, seed) {
  const normal = seededNormals(seed);
  let truth = 0;
  let estimate = 0;
  return Array.from({ length: 50 }, () => {
    truth += 0.3 * normal();
    estimate += gain * (truth + normal() - estimate);
    return estimate - truth;
  });
}

for await (const line of createInterface({ input: process.stdin })) {
  const { parameters, seed } = JSON.parse(line);
  console.log(JSON.stringify(simulate(parameters.gain, seed)));
}
