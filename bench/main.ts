import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { formatNumber } from '../core/format.ts';
import type { Benchmark, Figure } from './measure.ts';

function report({ name, value, unit, atLeast, atMost }: Figure): void {
  const missed = !(value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity));
  const goals = [atLeast !== undefined && `at least ${atLeast}`, atMost !== undefined && `at most ${atMost}`];
  const goal = goals.filter(Boolean).join(', ');
  console.log(
    `  ${name}: ${formatNumber(value)} ${unit}${goal && ` (${goal}: ${missed ? 'MISSED' : 'met'})`}`,
  );
  if (missed) process.exitCode = 1;
}

const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) {
  console.log(`\n${name}`);
  const module = (await import(`./${name}.bench.ts`)) as { default: Benchmark };
  await module.default(report);
}
