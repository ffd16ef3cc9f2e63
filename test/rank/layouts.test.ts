import { describe, expect, test } from 'vitest';
import { count, crossed, lines } from './made-up.ts';
import { rank, read, workbook } from './support.ts';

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
    ['runs beside a name that starts like theirs', 'model,runtime,run1,run2\na,70.5,1,2\nb,80.5,3,5'],
    ['units in capitals', 'impl,rate\na,1 MBit/s\na,2000 KBit/s\nb,3 Mbit/s\nb,0.005 GBit/s'],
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

  test('a list of runs beside a list of as many settings', async () => {
    const content = '[{"hidden":[8,8],"scores":[1,2]},{"hidden":[8,4],"scores":[3,5]}]';
    expect((await read(content, { design: 'hidden', value: 'scores' })).designs).toEqual({
      '[8, 8]': [1, 2],
      '[8, 4]': [3, 5],
    });
  });

  test("Slurm's jobs, without those that were cancelled", async () => {
    const content =
      'JobName|State|Elapsed\na|COMPLETED|1\na|CANCELLED by 1001|0\nb|COMPLETED|3\nb|NODE_FAIL|0\nb|COMPLETED|5';
    expect((await read(content)).designs).toEqual({ a: [1, NaN], b: [3, NaN, 5] });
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
      'an interval by its percentiles',
      'design,n,mean,CI 2.5%,CI 97.5%\na,9,5,2.694,7.306\nb,9,7,4.694,9.306',
    ],
    [
      "Vitest's benchmarks",
      JSON.stringify(
        ['a', 'b'].map((name, at) => ({
          name,
          hz: 1,
          rme: 1,
          samples: [],
          mean: 5 + at,
          sd: 3,
          sampleCount: 9,
        })),
      ),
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
