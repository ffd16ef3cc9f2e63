import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { pinTracker } from '../../core/spec/tracker-pin.ts';
import { replayRun } from '../../core/tracking/replay.ts';
import { withRoutes } from '../../service/files/routes.ts';
import { trackerSpec } from './support.ts';

const PAIR = { allOrders: [0.1, 0.01] };
const CORNER = [
  [0, 0, 0],
  [6, 12, 0],
  [20.5, 12, -29],
];
const STRAIGHT = [
  [-10, 40, 40],
  [30, 0, 80.5],
];
const RADAR = { kind: 'radar', position: [0, 0], rangeSigma: 1, bearingSigma: 1, clutterDensity: 0 };

describe('routes', () => {
  test('put scan n at time n × dt, for as long as all of them last', () => {
    const spec = trackerSpec({ paths: [CORNER, STRAIGHT], dt: 4, warmupScans: 0 }, PAIR);
    expect(replayRun(spec, 0, 0).scans.map(({ truth }) => truth[0])).toEqual([
      [8, 0],
      [12, -4],
      [12, -12],
      [12, -20],
      [12, -28],
    ]);
    expect(parseExperiment(spec)).toEqual(spec);
  });

  test('give the velocity of the leg just flown, also where n × dt misses its end by rounding', () => {
    // With no uncertainty and no process noise the filter flies straight on, at (2, 0) against (0, −2) after the corner.
    const paths = [
      [
        [0, 0, 0],
        [0.3, 0.6, 0],
        [0.6, 0.6, -0.6],
      ],
    ];
    const settings = { paths, dt: 0.1, warmupScans: 0, q: 0, initialCovariance: 0, lossDistance: 9 };
    const { velocityError, nees } = createSimulator(trackerSpec(settings, PAIR))(0, 0).outputs;
    expect(velocityError).toMatchObject({ count: 6, mean: expect.closeTo(Math.SQRT2, 12) });
    expect(nees.count).toBe(0);
  });

  test('may differ between designs, as may the scans that follow from them', () => {
    const designs = [{ sensors: [1] }, { sensors: [1], paths: [STRAIGHT] }, { sensors: [1], dt: 0.5 }];
    const simulate = createSimulator(trackerSpec({ paths: [CORNER, STRAIGHT] }, designs));
    expect([0, 1, 2].map((design) => simulate(design, 0).count)).toEqual([2 * 10, 20, 2 * 31]);
  });
});

test.each([
  [{ paths: CORNER }, 'simulator.paths: needs one more pair of [ ]'],
  [{ paths: [CORNER.slice(1)] }, 'simulator.paths[0][0]: the route starts at time 6'],
  [{ paths: [[CORNER[0]]] }, 'simulator.paths[0]: a route needs at least 2 waypoints'],
  [{ paths: [[...CORNER, [9, 0, 0]]] }, 'simulator.paths[0][3]: its time, 9, must be later'],
  [
    {
      paths: [
        [
          [0, 0],
          [1, 1],
        ],
      ],
    },
    'simulator.paths[0][0]: a waypoint is [time, x, y]',
  ],
  [
    { paths: [STRAIGHT, CORNER], scans: 21 },
    'simulator.scans: route 2 ends at time 20.5, before scan 21 at time 21; lower scans to 20',
  ],
  [
    { paths: [CORNER], dt: 4 },
    'simulator.warmupScans: route 1 ends at time 20.5, before any scan after the warm-up',
  ],
  [{ paths: [CORNER], targets: 3 }, 'simulator.targets: has no effect beside "paths"'],
  [{ paths: [CORNER], layout: 'crossing' }, 'simulator.layout: has no effect beside "paths"'],
  [
    { sensor: { ...RADAR, clutterDensity: undefined } },
    'sensors[0].clutterDensity: is missing; a radar needs its own',
  ],
  [
    { sensor: { ...RADAR, kind: undefined } },
    'sensors[0].position: is a setting of a radar; add "kind": "radar"',
  ],
  [{ sensor: { ...RADAR, kind: 'rader' } }, 'sensors[0].kind: cannot be "rader"; did you mean "radar"?'],
  [{ sensor: { ...RADAR, position: [1] } }, 'sensors[0].position: must be the two numbers [x, y]'],
  [
    { sensor: { ...RADAR, bearingSigma: 0 } },
    'sensors[0].bearingSigma: a standard deviation must be above 0',
  ],
  [{ sensor: { noise: 1, every: 0 } }, 'sensors[0].every: must be above 0'],
])('refusal %#', ({ sensor = 1, ...settings }, message) => {
  expect(() => trackerSpec(settings, [{ sensors: [sensor] }, { sensors: [2] }])).toThrow(message);
});

describe('a table of routes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sigmabench-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const read = async (content) => {
    writeFileSync(join(folder, 'routes.csv'), content);
    const input = { simulator: { kind: 'tracker' }, designs: [{ sensors: [1], paths: 'routes.csv' }] };
    return (await withRoutes(input, folder)).designs[0].paths;
  };
  const CLEAN = 'target,time,x,y\nA,0,0,0\nA,6,12,0\nA,20.5,12,-29\nB,-10,40,40\nB,30,0,80.5\n';

  test.each([
    ['plain', CLEAN],
    [
      'from a German spreadsheet, in UTF-16',
      Buffer.from(`\ufeffRouten\r\n\r\n${CLEAN.replaceAll(',', ';').replaceAll('.', ',')}`, 'utf16le'),
    ],
    [
      'with units, other columns and another order',
      'Y (m),Time [s],Height,X (m),Target ID\n80.5,30,9,0,2\n40,-10,9,40,2\n0,6,9,12,1\n0,0,9,0,1\n-29,20.5,9,12,1\n',
    ],
    [
      'with each target named once, and a corner twice',
      'target,t,x,y\nnorth,0,0,0\n,6,12,0\n,6,12,0\n,20.5,12,-29\neast,-10,40,40\n,30,0,80.5\n',
    ],
    ["with R's row names", `X,${CLEAN.replace(/\n(?=.)/g, (_, at) => `\n${at},`)}`],
  ])('%s', async (_, content) => expect(await read(content)).toEqual([CORNER, STRAIGHT]));

  test('without a target column is one route', async () => {
    expect(await read('time,x,y\n-10,40,40\n30,0,80.5\n')).toEqual([STRAIGHT]);
  });

  test.each([
    [CLEAN.replace('target', 'aircraft'), 'has no column "target" (it has "aircraft", "time", "x" and "y")'],
    [CLEAN.replace(',y', ',lat'), 'has no column "y"'],
    [CLEAN.replace('x,y', 'x (km),y (m)'), '"x (km)" and "y (m)" in different units'],
    [
      CLEAN.replace('6,12', '6,'),
      'row 3, column "x": a waypoint needs a finite number, but the cell is empty',
    ],
    [CLEAN.replace('A,6', 'A,0'), 'row 3: target "A" is at another place at time 0 in row 2'],
    [CLEAN.replace('B,-10', 'B,10'), 'row 5: target "B": the route starts at time 10'],
    ['target;time;x;y\nA;0;0;0\nA;6;1.200;0\n', '"1.200" is ambiguous'],
  ])('refusal %#', async (content, message) => {
    await expect(read(content)).rejects.toMatchObject({
      path: 'designs[0].paths',
      message: expect.stringContaining(message),
    });
  });
});

describe('designs that are added later', () => {
  const file = {
    seed: 1,
    simulator: { kind: 'tracker' },
    designs: [{ sensors: [0.4] }, { sensors: [0.8], dt: 2, q: 0.1 }],
  };
  const saved = parseExperiment(file);
  const added = { sensors: [0.01, 9], dt: 0.5, q: 0.2 };

  test.each([
    ['the edited file', file],
    ['the stored experiment', saved],
  ])('to %s change no default, and get those that follow their own settings', (_, from) => {
    const { simulator, designs } = parseExperiment(
      pinTracker({ ...from, designs: [...from.designs, added] }, saved),
    );
    expect([simulator, ...designs.slice(0, 2)]).toEqual([saved.simulator, ...saved.designs]);
    expect([
      designs[2].filterQ,
      designs[2].initialCovariance[0][0],
      designs[2].initialCovariance[1][1],
    ]).toEqual([0.2, 0.4, 1.6]);
  });
});
