import { describe, expect, test } from 'vitest';
import { count, crossed, lines, noise } from './made-up.ts';
import { adviceIn, rank } from './support.ts';

const refusal = (content, options) =>
  rank(content, { metric: 'mean', ...options }).then(
    () => expect.fail('it was ranked'),
    ({ message }) => message,
  );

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
    [
      'settings in no order that move the results',
      lines(
        'gain,miss',
        count(30).map((at) => (noise(at) > 0.03 ? [1, 20 + noise(at + 5)] : [2, 30 + noise(at + 5)])),
      ),
      { design: ['gain'] },
    ],
    [
      'a result beside the curve of each run',
      JSON.stringify(
        crossed(['a', 'b'], count(3)).map(([model, seed, at]) => ({
          model,
          seed,
          history: [9, at],
          accuracy: noise(at),
        })),
      ),
      { value: 'accuracy' },
    ],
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
    [
      lines(
        'optimizer,iteration,loss',
        crossed(['a', 'b'], count(20)).map(([name, step, at]) => [name, step, 9 - step / 3 + noise(at)]),
      ),
      {},
      /follow a curve in "iteration"/,
    ],
    [
      '{"benchmarks":[{"name":"a","runs":[{"values":[1,2]}]}]}',
      {},
      /nests lists of objects in "runs".*flatten/,
    ],
    ['design,runs,mean (ms),sd (s)\na,5,1000,0.3\nb,5,1100,0.3', {}, /in different units/],
    ['design,runs,rms,mean,ci_upper\na,5,1,1,2\nb,5,2,2,3', {}, /gives only an RMS/],
    ['design,value,unit\na,9,EUR\na,8,EUR\nb,900,JPY\nb,800,JPY', {}, /"JPY" cannot be converted to "EUR"/],
    ['design,value,currency\na,9,€\na,8,€\nb,7,£\nb,8,£', {}, /"£" cannot be converted to "€"/],
    ['design,value,unit\na,1,s\na,2,\nb,3,ms\nb,4,', {}, /row 3.*the unit is missing/],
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
