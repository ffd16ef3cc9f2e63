import { zipSync } from 'fflate';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MB = 2 ** 20;

const pair = { simulator: { kind: 'synthetic' }, designs: [{ sigma: 1 }, { sigma: 2 }] };
const ball = (count, dimension, method?) => ({ count, region: { kind: 'ball', dimension, method } });
const constraint = (text) => ({
  count: 1,
  region: { kind: 'constraints', dimension: 1, constraints: [text] },
});
const identity = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];
const range = (length) => Array.from({ length }, (_, index) => index + 1);

const json = (value) => (path) => writeFileSync(path, JSON.stringify(value()));

/** A file of this size that takes no room on the disk. */
const sparse = (bytes) => (path) => {
  writeFileSync(path, '{');
  truncateSync(path, bytes);
};

/** Each limit of the manual, with a file just past it or far past it, and what the refusal must name. */
const CASES = [
  [
    'listed designs',
    'run',
    json(() => ({ ...pair, designs: range(10_001).map((sigma) => ({ sigma })) })),
    /10,000/,
  ],
  [
    'all orders of 20 sensors',
    'run',
    json(() => ({ simulator: { kind: 'tracker' }, designs: { allOrders: range(20) } })),
    /10,000/,
  ],
  [
    'a grid of 25 million',
    'run',
    json(() => ({ ...pair, designs: { grid: { sigma: range(5000), mean: range(5000) } } })),
    /10,000/,
  ],
  ['runs', 'run', json(() => ({ ...pair, selection: { maxRuns: 10_000_001 } })), /10,000,000/],
  ['dimension', 'sample', json(() => ball(1, 1001)), /1,000/],
  ['numbers in a cloud', 'sample', json(() => ball(1e9, 3)), /2,000,000,000|2 billion/],
  [
    'tracks in a cluster',
    'track',
    json(() => ({
      sensors: [1],
      tracks: range(40).map(() => ({ mean: [0, 0, 0, 0], covariance: identity })),
      scans: [[range(40).map((step) => [step / 100, 0])]],
    })),
    /limit of \d+/,
  ],
  ['an experiment file', 'run', sparse(51 * MB), /50 MB/],
  ['a cloud file', 'sample', sparse(5000 * MB), /50 MB/],
  ['a data file', 'rank', sparse(201 * MB), /200 MB/],
  [
    'a workbook once unzipped',
    'rank',
    (path) =>
      writeFileSync(
        path,
        zipSync(
          { 'xl/workbook.xml': new Uint8Array(1), 'xl/worksheets/sheet1.xml': new Uint8Array(201 * MB) },
          { level: 1 },
        ),
      ),
    /200 MB/,
  ],
  ['a constraint', 'sample', json(() => constraint(`${'x1 + '.repeat(2001)}1 <= 1`)), /10,000/],
  [
    'nesting in a constraint',
    'sample',
    json(() => constraint(`${'('.repeat(4000)}x1${')'.repeat(4000)} <= 1`)),
    /100/,
  ],
  ['nesting in a file', 'run', (path) => writeFileSync(path, '['.repeat(10 * MB)), /100/],
  [
    'tries of a rejection method',
    'sample',
    json(() => ball(1000, 40, 'rejection')),
    /10,000,000,000|10 billion/,
  ],
];

export const LIMIT_CASES = CASES.map(([name, command, write, message]) => ({
  name,
  message,
  /** Writes the file, and gives the program's arguments. */
  prepare(folder) {
    const path = join(folder, 'input');
    write(path);
    return [command, path];
  },
}));
