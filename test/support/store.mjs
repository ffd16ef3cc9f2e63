// The shop of the examples, with a switch for each fault. It notes every run that it is asked for.
import { appendFileSync, existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { models } from '../../examples/models/models.mjs';

for await (const line of createInterface({ input: process.stdin })) {
  const { design, parameters, run, seed } = JSON.parse(line);
  const { crashFrom = Infinity, crashAt, blankAt, sleepMs } = existsSync('mended') ? {} : parameters;
  appendFileSync('asked', `${design} ${run}\n`);
  if (sleepMs) await delay(sleepMs);
  if (run >= crashFrom || run === crashAt) throw new Error('the shelves are empty');
  const { cost, service } = models.inventory(parameters, seed);
  const days = [cost - 1, cost + (seed % 7), cost];
  console.log(
    JSON.stringify({ cost, service: run === blankAt ? null : service, days, clock: performance.now() }),
  );
}
