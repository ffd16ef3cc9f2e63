import { describe, expect, test } from 'vitest';
import { adviceIn, rank, read, workbook } from './support.ts';

const lines = (header, rows) => [header, ...rows.map((row) => row.join())].join('\n');
const count = (length) => Array.from({ length }, (_, at) => at);
/** Irregular, and below 0.1. */
const noise = (at) => ((at * at * 37 + at * 11) % 97) / 1000;
/** A row for each combination of the lists' entries, with its number last. */
const crossed = (...lists) =>
  lists
    .reduce((rows, list) => rows.flatMap((row) => list.map((entry) => [...row, entry])), [[]])
    .map((row, at) => [...row, at]);

const refusal = (content, options) =>
  rank(content, { metric: 'mean', ...options }).then(
    () => expect.fail('it was ranked'),
    ({ message }) => message,
  );

describe('reads the runs of', () => {
  const RUNS = { a: [1, 2], b: [3, 5] };
  test.each([
    [
      'a list of objects',
      '[{"design":"a","value":1},{"design":"a","value":2},{"value":3,"design":"b"},{"design":"b","value":5}]',
    ],
    ['an object of lists', '{"a": [1, 2],\n"b": [3, 5]}'],
    [
      "pandas' JSON by columns",
      '{"design":{"0":"a","1":"a","2":"b","3":"b"},"value":{"0":1,"1":2,"2":3,"3":5}}',
    ],
    ["pandas' JSON, split", '{"columns":["a","b"],"index":[0,1],"data":[[1,3],[2,5]]}'],
    ['lists in cells', 'design,scores\na,"[1, 2]"\nb,"[3, 5]"'],
    [
      'pytest-benchmark',
      JSON.stringify({
        machine_info: {},
        benchmarks: Object.entries(RUNS).map(([name, data]) => ({
          group: null,
          name,
          fullname: `t.py::${name}`,
          stats: { mean: 9, stddev: 9, rounds: 2, data },
        })),
      }),
    ],
    [
      'Criterion.rs',
      'group,function,value,sample_measured_value,unit,iteration_count\ng,a,,10,ns,10\ng,a,,40,ns,20\ng,b,,30,ns,10\ng,b,,100,ns,20',
    ],
    [
      'BenchmarkDotNet',
      lines('Target_Method,Params,Measurement_IterationStage,Measurement_Value', [
        ['a', '', 'Warmup', 9],
        ['a', '', 'Result', 1],
        ['a', '', 'Result', 2],
        ['b', '', 'Result', 3],
        ['b', '', 'Result', 5],
      ]),
    ],
    [
      "Ray Tune's steps",
      lines('loss,training_iteration,trial_id,time_total_s,config/opt,config/seed', [
        [9, 1, 't1', 1.5, 'a', 1],
        [1, 2, 't1', 2.1, 'a', 1],
        [2, 1, 't2', 1.2, 'a', 2],
        [3, 1, 't3', 1.7, 'b', 1],
        [5, 1, 't4', 1.1, 'b', 2],
      ]),
    ],
    [
      "OMNeT++'s iteration variables",
      lines(
        'run,type,module,name,attrname,attrvalue,value',
        Object.entries(RUNS).flatMap(([name, values]) =>
          values.flatMap((value) => [
            [`r${value}`, 'itervar', '', '', 'policy', name, ''],
            [`r${value}`, 'scalar', 'Net.q', 'wait', '', '', value],
          ]),
        ),
      ),
    ],
    [
      'labelled rows of statistics',
      'Line,Run,Output\na,1,1\na,2,2\na,Mean,1.5\na,SD,0.7\nb,1,3\nb,2,5\nb,Mean,4\nb,SD,1.4',
    ],
    [
      "a spreadsheet's subtotals",
      'Line,Output\na,1\na,2\na Average,1.5\nb,3\nb,5\nb Average,4\nGrand Average,2.75',
    ],
    [
      'runs side by side',
      'model,seed_1,seed_2,seed_3,mean,std\na,1,2,,1.5,0.7\nb,3,5,,4,1.4\nAverage,2,3.5,,2.75,1',
    ],
    ['units in cells', 'impl,took\na,1 ms\na,2000 µs\nb,3ms\nb,0.005 s'],
    ['units in a column', 'impl,rate,unit\na,1,ops/ms\na,2000,ops/s\nb,3,ops/ms\nb,5000,ops/s'],
    [
      "Slurm's durations",
      'JobName|State|Elapsed|ExitCode\na|COMPLETED|00:00:01|0:0\na|COMPLETED|00:00:02|0:0\nb|COMPLETED|0-00:00:03|0:0\nb|COMPLETED|0:05.0|0:0',
    ],
    [
      'a table below settings',
      'Model,Size\nmin,max\n-12,12\npolicy,crowd,exit time\na,300,1\na,300,2\nb,300,3\nb,300,5',
    ],
    [
      "Slurm's jobs, without their steps",
      'JobID|JobName|Elapsed\n7|a|00:00:01\n7.batch|batch|00:00:01\n8|a|00:00:02\n8.batch|batch|00:00:02\n9|b|00:00:03\n10|b|00:00:05',
    ],
    [
      "Google Benchmark's JSON, beside the list of its caches",
      JSON.stringify({
        context: {
          caches: [
            { level: 1, size: 32 },
            { level: 2, size: 512 },
          ],
        },
        benchmarks: Object.entries(RUNS).flatMap(([name, times]) =>
          times.map((time) => ({ name, real_time: time, cpu_time: time / 2 })),
        ),
      }),
    ],
    [
      'JSON below a comment',
      '// runs\n[{"design":"a","value":1},{"design":"a","value":2},\n{"design":"b","value":3},{"design":"b","value":5}]',
    ],
    [
      'JSON Lines below a comment',
      '# runs\n{"design":"a","value":1}\n{"design":"a","value":2}\n{"design":"b","value":3}\n{"design":"b","value":5}',
    ],
    ['a Markdown table', '| design | value |\n|:--|--:|\n| a | 1 |\n| a | 2 |\n| b | 3 |\n| b | 5 |'],
    [
      "cargo-criterion's messages, whose values are totals",
      '{"reason":"benchmark-complete","id":"a","iteration_count":[10,20],"measured_values":[10,40],"unit":"ns"}\n{"reason":"benchmark-complete","id":"b","iteration_count":[10,20],"measured_values":[30,100],"unit":"ns"}\n{"reason":"group-complete"}',
    ],
    ['tabs with empty cells', 'policy\t\tmiss\t\na\t\t1\t\na\t\t2\t\nb\t\t3\t\nb\t\t5\t'],
  ])('%s', async (_, content) => {
    expect((await read(content)).designs).toEqual(RUNS);
  });

  test('nested JSON Lines, in which a list can be a setting and NaN is bare', async () => {
    const line = (hidden, loss) => `{"config": {"hidden": ${hidden}}, "loss": ${loss}}\n`;
    const content = [
      line('[8]', 1),
      line('[8]', 'NaN'),
      line('[8]', 2),
      line('[8, 4]', 3),
      line('[8, 4]', 5),
    ].join('');
    expect((await read(content)).designs).toEqual({ '[8]': [1, NaN, 2], '[8, 4]': [3, 5] });
    await expect(read(`${content}{"config": {"hid`)).rejects.toThrow(/line 6: this is no whole JSON object/);
  });

  test('negative numbers in brackets, or with the sign last', async () => {
    expect((await read('a;b\n(0,8);(2)\n0,8-;(1.234,5)')).designs).toEqual({
      a: [-0.8, -0.8],
      b: [-2, -1234.5],
    });
    expect((await read('a,b\n(0.8),(0.5)\n0.8-,3')).designs).toEqual({ a: [-0.8, -0.8], b: [-0.5, 3] });
    expect((await read('(1),(2)\n4,5\n6,7')).designs).toEqual({ '(1)': [4, 6], '(2)': [5, 7] });
  });

  test("a workbook's durations, but not its times of day", async () => {
    const book = (format) =>
      workbook({
        Data: [
          ['a', 'b'],
          ...[0.5, 1.25].map((value) => [
            { value, format },
            { value: value / 10, format: 'mm:ss.0' },
          ]),
        ],
      });
    expect((await read(await book('[h]:mm'))).designs).toEqual({ a: [43_200, 108_000], b: [4320, 10_800] });
    await expect(read(await book('h:mm AM/PM'), { value: 'a', design: 'b' })).rejects.toThrow(/is a date/);
  });

  test('durations in parts, beside a task number that is no result', async () => {
    const content = 'task_id,process,realtime\n1,a,2m\n2,a,1m 20s\n3,b,45.5s\n4,b,1h2m3.5s';
    expect((await read(content)).designs).toEqual({ a: [120, 80], b: [45.5, 3723.5] });
  });

  test("Go's benchmarks, above the lines that end the test", async () => {
    const runs = crossed(['A', 'B'], count(2)).map(
      ([name, , at]) => `${name}\t${900 - 7 * at}\t${at + 1} ns/op\t8 B/op\t1 allocs/op`,
    );
    const content = ['goos: linux', ...runs, 'PASS', 'ok\tapp\t1.2s'].join('\n');
    expect((await read(content, { value: '3' })).designs).toEqual({ A: [1, 2], B: [3, 4] });
  });

  test.each([
    [
      'JMeter',
      'timeStamp,elapsed,label,success',
      ([name, value, hasFailed], at) => [1e12 + at, value, name, !hasFailed],
    ],
    [
      'GNU parallel',
      'Seq,JobRuntime,Exitval,Signal,Command',
      ([name, value, hasFailed], at) => [at + 1, value, Number(hasFailed), 0, name],
    ],
  ])('%s, without the quick runs that failed', async (_, header, cellsOf) => {
    const runs = [
      ['a', 1, false],
      ['a', 2, false],
      ['b', 3, false],
      ['b', 0, true],
      ['b', 5, false],
    ];
    expect((await read(lines(header, runs.map(cellsOf)))).designs).toEqual({ a: [1, 2], b: [3, NaN, 5] });
  });

  test('a state or an exit code that says which failed, unless that column is ignored', async () => {
    const content =
      'design,value,state,exit_code\na,1,COMPLETE,0\na,9,PRUNED,0\na,2,COMPLETE,0\nb,3,COMPLETE,0\nb,9,COMPLETE,137\nb,5,TIMEOUT,0';
    expect((await read(content)).designs).toEqual({ a: [1, NaN, 2], b: [3, NaN, 5] });
    expect((await read(content, { ignore: ['state'] })).designs.a).toEqual([1, 9, 2]);
  });
});

describe('reads the summary of', () => {
  // With 9 runs and a deviation of 3, the standard error is 1, and tables give t(8) = 2.306 at 95% and 1.860 at 90%.
  test.each([
    ['dplyr', '"","policy","mean_wait","sd_wait","n"\n"1","a",5,3,9\n"2","b",7,3,9'],
    ["MATLAB's groupsummary", 'Ctl,GroupCount,mean_Y,var_Y\na,9,5,9\nb,9,7,9'],
    ['a mean under its own name', 'supp,N,wait,sd,se\na,9,5.0,3,1\nb,9,7.5,3,1'],
    ['pandas with two header rows', 'policy,wait,wait,wait\n,mean,sem,size\na,5,1,9\nb,7,1,9'],
    [
      "pandas' describe",
      ',a,b\ncount,9.0,9.0\nmean,5,7\nstd,3,3\nmin,0,1\n25%,3,5\n50%,5,7\n75%,7,9\nmax,10,12',
    ],
    ['a half-width', 'Scenario,Replications,Average,Half Width,Minimum\na,9,5,2.306,0\nb,9,7,2.306,1'],
    [
      'an interval',
      'Scenario,Runs,Low 90% Range,Average Result,High 90% Range\na,9,3.14,5,6.86\nb,9,5.14,7,8.86',
    ],
    [
      'cells with units',
      'Method;N;Mean;Error;StdDev;Iterations\na;1000;5,0 ns;1,0 ns;0,003 μs;9,00\nb;1000;7,0 ns;1,0 ns;3,0 ns;9,00',
    ],
  ])('%s', async (_, content) => {
    const { designs } = await read(content);
    expect(Object.keys(designs)).toEqual(['a', 'b']);
    expect(designs.a).toEqual({ runs: 9, mean: 5, variance: expect.closeTo(9, 1.5) });
  });
});

describe('stops, and advises what works, at', () => {
  const sweep = lines(
    'lr,batch,loss',
    crossed([0.1, 0.3], [16, 32], count(3)).map(([lr, batch, , at]) => [lr, batch, lr + batch + noise(at)]),
  );
  const curves = lines(
    'optimizer,seed,epoch,loss',
    crossed(['a', 'b'], [7, 8, 9], count(5)).map(([name, seed, epoch, at]) => [
      name,
      seed,
      epoch,
      9 - epoch + noise(at),
    ]),
  );
  const events = lines(
    'scenario,replication,wait',
    crossed(['a', 'b'], count(3), count(4)).map(([name, run, , at]) => [name, run, run + noise(at)]),
  ).replace('scenario', 'policy');
  const tidy = lines(
    'scenario,rep,metric,value',
    crossed(['a', 'b'], count(4), ['wait', 'cost']).map(([name, run, metric, at]) => [
      name,
      run,
      metric,
      (metric === 'cost' ? 50 : 1) + noise(at),
    ]),
  );
  test.each([
    ['settings that are numbers', sweep, { design: ['lr', 'batch'] }],
    ['steps of runs', curves, { run: 'seed', last: true }],
    ['events of runs', events, { run: 'replication' }],
    ['several measures in one column', tidy, { where: ['metric=wait'] }],
    [
      'a column that counts',
      lines(
        'week,old,new',
        count(8).map((at) => [at + 1, 5 + noise(at), 6 + noise(at + 9)]),
      ),
      { ignore: ['week'] },
    ],
    [
      'a setting swept beside its runs',
      lines(
        'threads,t1,t2,t3',
        [1, 2, 8].map((n) => [n, ...count(3).map((at) => 9 / n + noise(n + at))]),
      ),
      { shape: 'rows', design: ['threads'] },
    ],
    [
      'cases swept beside the designs',
      lines(
        'items,quick,heap',
        [10, 20, 50, 80, 200].map((n) => [n, n + noise(n), 2 * n + noise(n + 1)]),
      ),
      { ignore: ['items'], paired: true },
    ],
    ['two counts', 'design,n,count,mean,sd\na,5,50,1,1\nb,6,60,2,1', { count: 'n' }],
    [
      'two results in a summary',
      'design,n,x_mean,x_sd,y_mean,y_sd\na,5,1,1,2,1\nb,6,2,1,1,1',
      { value: 'x_mean' },
    ],
    [
      'units that measure different things',
      'design,value,unit\na,1,ms\na,2,ms\nb,3,ms\nb,4,ms\nb,9,kB',
      { where: ['unit=ms'] },
    ],
  ])('%s', async (_, content, wanted) => {
    const advice = adviceIn(await refusal(content));
    expect(advice[0]).toMatchObject(wanted);
    for (const options of advice) expect((await rank(content, options)).designs.length).toBeGreaterThan(1);
  });

  test('pairs without their label', async () => {
    expect(
      adviceIn(await refusal('design,seed,value\na,7,1\na,8,2\nb,8,3\nb,7,5', { paired: true })),
    ).toEqual([{ run: 'seed' }]);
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

describe('refuses, naming the cause,', () => {
  const PLAIN = 'design,load,value\na,1,1\na,1,2\nb,1,3\nb,1,5';
  test.each([
    [
      lines(
        'epoch,adam,sgd',
        count(20).map((at) => [at, 5 / (at + 1), 6 / (at + 1)]),
      ),
      {},
      /steps of one run/,
    ],
    ['run,wait,cost\n1,1.5,30.2\n2,1.7,31.9\n3,1.2,28.4', {}, /"wait" is named as a result/],
    [',fit_time,test_score\n0,0.51,0.91\n1,0.48,0.93\n2,0.55,0.89', {}, /measure different things/],
    ['old (s),new (ms)\n1.2,800.5\n1.3,790.1\n1.1,810.2', {}, /in different units/],
    ['x1,x2,y\n0.3,4.1,90.2\n0.8,2.2,95.1\n0.5,3.7,91.4', {}, /"y" is named as a result/],
    [
      lines(
        'r,t',
        count(12).map((at) => [9 + noise(at), at + noise(at)]),
      ),
      {},
      /"t" counts/,
    ],
    [
      'expr,min,mean,max\nf,1.1,2.2,3.5\ng,2.1,3.2,4.5',
      {},
      /summary with its mean in "mean", but no deviation/,
    ],
    ['Name,Reps,Operators,Time\none,20,1,9.5\ntwo,20,2,4.5', {}, /summary with no deviation/],
    ['Method,N,Mean,Error,StdDev\na,1000,5 ns,1 ns,1 ns\nb,1000,7 ns,1 ns,1 ns', {}, /no count of runs/],
    [
      ',number,value,params_x,state\n0,0,1.5,0.12,COMPLETE\n1,1,2.5,0.57,COMPLETE',
      {},
      /one row for each "params_x"/,
    ],
    ['name,real_time,cpu_time\nf_mean,1,1\nf_stddev,2,2', {}, /only rows of statistics/],
    ['design,value\na,1 ms\na,2\nb,3 ms\nb,4 ms', {}, /row 3.*among numbers with a unit/],
    [PLAIN, { where: ['load=2'] }, /no row.*"load" holds "1"/],
    [PLAIN, { where: ['load'] }, /must be a column, = or !=/],
    [PLAIN, { where: ['load>=1'] }, /takes = or !=/],
    [PLAIN, { selection: { constraints: ['servise>=1'] } }, /no column "servise"/],
    ['design,seed,value\na,1,1\na,2,2\nb,3,3\nb,4,5', { run: 'seed', paired: true }, /form no pairs/],
    ['design,runs,rms\na,5,1\nb,6,2', { paired: true }, /paired: .* summary/],
    ['design,r1,r2\na,1,2\nb,3,4', { shape: 'rows', value: 'x*' }, /"x\*" no column/],
  ])('%j with %j', async (content, options, message) => {
    expect(await refusal(content, options)).toMatch(message);
  });
});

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

  test('where the results are 0 or 1', async () => {
    const rows = count(40).map((at) => [Number(noise(at) > 0.08), Number(noise(at + 50) > 0.04)]);
    expect((await read(lines('a,b', rows))).designs.b).toHaveLength(40);
  });
});

describe('runs of several rows', () => {
  const STEPS = 'design,seed,value\na,1,1\na,2,4\na,1,3\na,2,8\nb,2,10\nb,2,10\nb,1,0\nb,1,20';

  // By hand: a's values 1, 3, 4, 8 have the mean 4 and the variance 26/3.
  test('count as one run each, and keep all their values', async () => {
    const { designs } = await rank(STEPS, { run: 'seed', metric: 'sd' });
    expect(designs[0]).toMatchObject({
      name: 'a',
      runs: 2,
      mean: 4,
      estimate: expect.closeTo(Math.sqrt(26 / 3), 12),
    });
  });

  test('or only their last, in the order of their labels when paired', async () => {
    expect((await read(STEPS, { run: 'seed', last: true, paired: true })).designs).toEqual({
      a: [3, 8],
      b: [20, 10],
    });
  });
});
