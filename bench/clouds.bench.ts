import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { streamFor } from '../core/random/stream.ts';
import { openCloud } from '../core/sampling/blocks.ts';
import { planCloud } from '../core/sampling/plan.ts';
import { sampleCloud, samplePoints } from '../core/sampling/sample-cloud.ts';
import { parseCloud, type CloudSpec, type RegionInput } from '../core/spec/cloud.ts';
import type { EllipsoidSpec } from '../core/spec/regions/ellipsoid.ts';
import { bestSecondsOf, type Benchmark, type Report } from './measure.ts';

const NUMBERS = 8_000_000;
const TRIES = 3;
const ROUNDS = 3;
const DIMENSIONS = [2, 3, 7, 20, 100];
const EXPONENTS = [0.5, 1, 1.5, 2, 3, 'inf'] as const;

/** The least processor time of several tries. Both sides use one thread, and other load then matters less than on a clock. */
function leastSecondsOf(work: () => unknown): number {
  const times = Array.from({ length: TRIES }, () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  });
  return Math.min(...times);
}

/** With a random full covariance, as in the gate paper. */
function gateIn(dimension: number, method: EllipsoidSpec['method'] = 'direct'): RegionInput {
  const stream = streamFor('bench', dimension);
  const rows = Array.from({ length: dimension }, () =>
    Array.from({ length: 4 * dimension }, () => stream.normal()),
  );
  const covariance = rows.map((a) => rows.map((b) => a.reduce((sum, cell, k) => sum + cell * b[k], 0)));
  return { kind: 'ellipsoid', covariance, threshold: 9, method };
}

const NUMPY_SETTINGS = {
  OPENBLAS_NUM_THREADS: '1',
  OMP_NUM_THREADS: '1',
  // Otherwise glibc hands each temporary array back to the system, and NumPy pays for new pages again and again.
  MALLOC_MMAP_THRESHOLD_: String(2 ** 24),
  MALLOC_TRIM_THRESHOLD_: String(2 ** 28),
};

/** Null where Python or NumPy is missing. */
function runNumPy(spec: CloudSpec, dimension: number): { seconds: number; meanSquare: number } | null {
  // A pinned OPENBLAS_CORETYPE would hold NumPy below this processor's speed.
  const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...inherited } = process.env;
  const { status, stdout, stderr } = spawnSync('python3', [join(import.meta.dirname, 'clouds.py')], {
    input: JSON.stringify({ ...spec, dimension, tries: TRIES }),
    env: { ...inherited, ...NUMPY_SETTINGS },
    encoding: 'utf8',
  });
  if (status === null || stderr.includes('ModuleNotFoundError')) return null;
  if (status !== 0) throw new Error(`The NumPy script failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** Both sides draw into memory that they have used before, so that the system's cost of new pages is left out. */
function compareWithNumPy(report: Report): void {
  const into = new Float64Array(NUMBERS).fill(1);
  for (const p of [undefined, ...EXPONENTS]) {
    for (const dimension of DIMENSIONS) {
      const region: RegionInput = p === undefined ? gateIn(dimension) : { kind: 'ball', dimension, p };
      const spec = parseCloud({ seed: 1, count: Math.floor(NUMBERS / dimension), region });
      const name = `${p === undefined ? 'gate' : `ball, p = ${p}`}, ${dimension} dimensions`;
      // In turns, since a shared machine's speed drifts from one second to the next.
      const rounds = Array.from({ length: ROUNDS }, () => ({
        seconds: leastSecondsOf(() => samplePoints(spec, { into })),
        numpy: runNumPy(spec, dimension),
      }));
      const seconds = Math.min(...rounds.map((round) => round.seconds));
      const { numpy } = rounds[0];
      if (!numpy) {
        report({
          name: `${name} (NumPy is not installed)`,
          value: (seconds / NUMBERS) * 1e9,
          unit: 'ns a number',
        });
        continue;
      }
      const meanSquare = into.reduce((sum, x) => sum + x * x, 0) / NUMBERS;
      if (Math.abs(meanSquare / numpy.meanSquare - 1) > 0.02)
        throw new Error(`${name}: NumPy drew another cloud.`);
      report({
        name,
        value: Math.min(...rounds.map((round) => round.numpy!.seconds)) / seconds,
        unit: "× NumPy's speed",
        atLeast: p === undefined && dimension === 2 ? 2 : dimension < 100 ? 1 : 0.5,
      });
    }
  }
}

/** What the comparison leaves out. */
function measureOverheads(report: Report): void {
  const into = new Float64Array(NUMBERS).fill(1);
  const spec = parseCloud({ seed: 1, count: NUMBERS / 20, region: gateIn(20) });
  const ways = {
    'points only': () => samplePoints(spec, { into }),
    'points only, in new memory': () => samplePoints(spec),
    'with moments, checks and fingerprint': () => sampleCloud(spec, { into }),
  };
  for (const [way, work] of Object.entries(ways)) {
    report({
      name: `gate, 20 dimensions, ${way}`,
      value: (leastSecondsOf(work) / NUMBERS) * 1e9,
      unit: 'ns a number',
    });
  }
}

/** Dezert and Musso's Figures 1 and 4, in time where they count operations: 5,000 points, the factorisation included. */
async function compareMethods(report: Report): Promise<void> {
  const secondsBy = (dimension: number, method: EllipsoidSpec['method']): Promise<number> => {
    const spec = parseCloud({ seed: 1, count: 5000, region: gateIn(dimension, method) });
    return bestSecondsOf(() => {
      const plan = planCloud(spec);
      const drawer = openCloud(plan);
      for (let block = 0; block < plan.blocks; block++) drawer.points(block);
    }, 25);
  };
  for (const dimension of [2, 3, 5, 7, 10, 20, 50, 100, 200]) {
    const direct = await secondsBy(dimension, 'direct');
    const name = `5,000 points of a gate in ${dimension} dimensions`;
    report({ name: `${name}, direct`, value: direct * 1000, unit: 'ms' });
    for (const method of dimension <= 10 ? (['ho-farooq', 'rejection'] as const) : (['ho-farooq'] as const)) {
      report({
        name: `${name}, ${method}`,
        value: (await secondsBy(dimension, method)) / direct,
        unit: '× that time',
      });
    }
  }
}

const clouds: Benchmark = async (report) => {
  compareWithNumPy(report);
  measureOverheads(report);
  await compareMethods(report);
};

export default clouds;
