// The plant y[t] = −a1·y[t−1] − a0·y[t−2] + u[t], under the feedback u[t] = gain·y[t−2].
// The loop is stable when both roots of z² + a1·z + (a0 − gain) lie inside the unit circle.
import { createInterface } from 'node:readline';

for await (const line of createInterface({ input: process.stdin })) {
  const { a1, a0, gain } = JSON.parse(line).parameters;
  const discriminant = a1 * a1 - 4 * (a0 - gain);
  const largestPole = discriminant < 0 ? Math.sqrt(a0 - gain) : (Math.abs(a1) + Math.sqrt(discriminant)) / 2;
  console.log(JSON.stringify({ largestPole }));
}
