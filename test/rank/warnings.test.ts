import { describe, expect, test } from 'vitest';
import { count, crossed, lines, noise } from './made-up.ts';
import { rank, read } from './support.ts';

describe('a documented shape keeps its ranking', () => {
  const hosts = (effect) =>
    lines(
      'design,value,host',
      crossed(['a', 'b'], ['n1', 'n2'], count(5)).map(([name, host, , at]) => [
        name,
        (host === 'n2' ? effect : 0) + noise(at),
        host,
      ]),
    );

  test('with a warning only where an ignored column plainly splits the values', async () => {
    expect((await read(hosts(0))).warnings).toEqual({});
    const { designs, warnings } = await read(hosts(1));
    expect(designs.a).toHaveLength(10);
    expect(Object.keys(warnings)).toEqual(['pooled-column']);
    expect((await rank(hosts(1))).warnings[0].message).toMatch(/"host".*--design host/);
    expect((await read(hosts(1), { ignore: ['host'] })).warnings).toEqual({});
    expect((await read(hosts(1), { where: ['host!=n2'] })).designs.a).toHaveLength(5);
  });

  test('also where the column changes only far down a long table', async () => {
    const rows = count(60_000).map((at) => [
      at % 2 ? 'a' : 'b',
      (at > 50_000 ? 1 : 0) + noise(at),
      at > 50_000 ? 'n2' : 'n1',
    ]);
    expect((await read(lines('design,value,host', rows))).warnings['pooled-column']).toContain('"host"');
  });

  test('where appended batches number their runs afresh', async () => {
    const rows = crossed(count(2), ['a', 'b'], count(4)).map(([, name, run, at]) => [name, run, noise(at)]);
    expect((await read(lines('method,run,miss', rows))).warnings).toEqual({});
  });

  test('where designs are named for what they aim at, and their values overlap', async () => {
    expect((await read('by time,by cost\n4.1,4.4\n5.2,6.1\n4.7,5.3')).warnings).toEqual({});
  });

  test.each(['net (s),net (m)', '500 ms,1 sec', 'least cost,shortest time'])(
    'where the names %s only look like measures',
    async (header) => {
      expect((await read(`${header}\n4.1,7.4\n5.2,8.1\n4.7,7.3`)).warnings).toEqual({});
    },
  );

  test('with a warning where only some names are those of measures', async () => {
    const { warnings } = await read('fifo,by cost,by time\n4.1,4.4,9.1\n5.2,6.1,8.2\n4.7,5.3,9.6');
    expect(warnings['guessed-shape']).toMatch(/"by cost" and "by time"/);
  });

  test('with a warning where only the first column is sorted', async () => {
    const rows = [0.1, 0.2, 0.25, 0.4, 0.5, 0.7, 0.95].map((share, at) => [share, 1 + noise(at)]);
    expect((await read(lines('p,q', rows))).warnings['guessed-shape']).toMatch(/"p" stand in order/);
  });

  test('with a warning where the columns lie far apart', async () => {
    const content = 'p,q\n0.41,4400\n0.52,6100\n0.47,5300';
    expect((await read(content)).warnings['guessed-shape']).toMatch(/"p" and "q" lie far apart/);
    expect((await read(content, { shape: 'columns' })).warnings).toEqual({});
  });

  test("where a solver's status says that it ran out of time", async () => {
    const rows = crossed(['a', 'b'], count(12)).map(([name, run, at]) =>
      run % 4 ? [name, 'optimal', noise(at)] : [name, 'timeout', 60],
    );
    const { designs, warnings } = await read(lines('method,status,value', rows));
    expect([designs.a[0], warnings]).toEqual([60, {}]);
  });

  test("with a warning where a steady design's counts repeat a few numbers", async () => {
    const rows = count(30).map((at) => [noise(at) > 0.03 ? 12 : 11, Math.round(300 * noise(at + 7))]);
    const { designs, warnings } = await read(lines('steady,wild', rows));
    expect(Object.keys(designs)).toEqual(['steady', 'wild']);
    expect(warnings['guessed-shape']).toMatch(/"steady" repeats a few numbers/);
  });

  test('where a design is named like the label of a run', async () => {
    const designs = async (content) => Object.keys((await read(content)).designs);
    expect(await designs('north,split\n51,31\n47,28\n55,33')).toEqual(['north', 'split']);
    expect(await designs('fold,a,b\n1,51,31\n0,47,28\n2,55,33')).toEqual(['a', 'b']);
  });

  test('where the results are 0 or 1', async () => {
    const rows = count(40).map((at) => [Number(noise(at) > 0.08), Number(noise(at + 50) > 0.04)]);
    expect((await read(lines('a,b', rows))).designs.b).toHaveLength(40);
  });
});

test.each([
  ['', []],
  ['\nb,4,6', ['unpaired-runs']],
])('paired runs warn only where each design lacks a label: %j', async (more, codes) => {
  const content = `design,seed,value\na,1,1\na,2,2\na,3,4\nb,1,3\nb,2,5${more}`;
  const { warnings } = await rank(content, { metric: 'mean', run: 'seed', paired: true });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

describe('values along a curve', () => {
  const curve = (level) => count(30).map((at) => level + Math.sin(at / 6));
  const wide = (a, b) =>
    lines(
      'a,b',
      a.map((value, at) => [value, b[at]]),
    );

  test.each([
    ['columns', wide(curve(1), curve(2))],
    ['lists', JSON.stringify([1, 2].map((level) => ({ name: `d${level}`, loss: curve(level) })))],
    [
      'rows',
      lines(
        'design,value',
        [1, 2].flatMap((level) => curve(level).map((value) => [`d${level}`, value])),
      ),
    ],
  ])('get a warning in %s', async (_, content) => {
    expect(Object.keys((await read(content)).warnings)).toEqual(['drifting-values']);
  });

  test('are not runs that were sorted', async () => {
    const sorted = (level) => curve(level).sort((a, b) => a - b);
    expect((await read(wide(sorted(1), sorted(2)))).warnings).toEqual({});
  });
});

test.each([
  ['pooled-column', `design,run,value\n${'a,1,1\na,2,4\na,3,2\nb,1,3\nb,2,7\nb,3,5\n'.repeat(2)}`, {}],
  ['unlike-columns', 'model,run1,run2,run1_cost\na,1,2,70\nb,3,5,80', { value: 'run*' }],
  ['relative-spread', 'design,runs,mean,sd (%)\na,5,1000,9\nb,5,1050,9', {}],
  ['relative-spread', 'design,runs,mean,sd\na,5,1000,9%\nb,5,1050,9%', {}],
])('%s is the warning for %j', async (code, content, options) => {
  expect((await read(content, options)).warnings).toHaveProperty(code);
});
