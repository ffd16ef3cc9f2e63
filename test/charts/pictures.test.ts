import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convergenceChart } from '../../core/charts/convergence.ts';
import { plotSvg } from '../../core/charts/engine.ts';
import { differencesChart } from '../../core/charts/estimates.ts';
import { choicesOf, parameterChart, picturesOf } from '../../core/charts/pictures.ts';
import { sideBySideChart } from '../../core/charts/side-by-side.ts';
import { unbeaten } from '../../core/describe/unbeaten.ts';
import { answerOf, bowl, gridOf, SQUARE } from './answers.ts';
import { HOSTILE, LOOK, textsOf } from './support.ts';

const chartsOf = (ranking) => picturesOf(ranking).map((draw) => draw(LOOK));
const titled = (ranking, title) => chartsOf(ranking).find((chart) => chart.title === title);
const seriesOf = (chart, name) => chart.option.series.find((series) => series.name === name);
const placesOf = (chart, name) => seriesOf(chart, name).data.map((point) => point.slice(0, 2));
const costOnly = (parameters) => ({ cost: bowl(parameters).cost });
const SAMPLE = Array.from({ length: 30 }, (_, at) => ({ a: (at * 0.618) % 4, b: (at * 7.55) % 40 }));

describe('the pictures follow what the designs are', () => {
  const shapes = (sets, outputs = costOnly, more = {}) =>
    chartsOf(answerOf(sets, outputs, more))
      .filter(({ title }) => !/^(Estimates|Differences)/.test(title))
      .map(({ title, option }) => title + (option.series[0].type === 'heatmap' ? ', a heat map' : ''));

  test.each([
    ['one number', gridOf({ a: [1, 2, 3], fixed: [7] }), ['Mean cost (EUR) against a']],
    ['a grid of two', SQUARE, ['Mean cost (EUR) over a and b, a heat map']],
    [
      'a grid that a condition cut',
      SQUARE.filter(({ a, b }) => 10 * a >= b),
      ['Mean cost (EUR) over a and b, a heat map'],
    ],
    ['a sample of two', SAMPLE, ['Mean cost (EUR) over a and b']],
    [
      'three',
      gridOf({ rule: ['x', 'y'], a: [1, 2], b: [10, 20] }),
      ['Mean cost (EUR) over a and b, a heat map', 'All parameters'],
    ],
    [
      'a list of numbers',
      gridOf({
        pace: [
          [1, 5],
          [2, 5],
          [3, 5],
        ],
      }),
      ['Mean cost (EUR) against pace.0'],
    ],
    [
      'as many parameters as designs',
      gridOf({
        order: [
          [1, 2, 2],
          [2, 1, 2],
          [2, 2, 1],
        ],
      }),
      [],
    ],
    ['words alone', gridOf({ rule: ['x', 'y', 'z'] }), []],
    ['two designs', gridOf({ a: [1, 2] }), []],
  ])('%s', (_, sets, titles) => expect(shapes(sets)).toEqual(titles));

  test('a constraint puts the two outputs first', () => {
    expect(shapes(SQUARE, bowl, { bound: 0.8 })[0]).toBe('Mean cost (EUR) against mean service');
  });
});

test('the curve runs through the designs by rising parameter, inside their intervals', () => {
  const chart = titled(answerOf(gridOf({ a: [3, 0, 2] }), costOnly), 'Mean cost (EUR) against a');
  const [band, line] = chart.option.series;
  expect(line.data.join(' ')).toBe('0,108 2,100 3,102');
  expect(band.data.join(' ')).toBe('0,107 2,99 3,101 3,103 2,101 0,109');
});

test('a cell that designs share shows the best of them, and says so', () => {
  const chart = chartsOf(answerOf(gridOf({ a: [1, 2], b: [10, 20], c: [5, 0] }), costOnly))[0];
  const cells = chart.option.series[0].data.map(([x, y, , cost]) => `${x},${y}: ${cost}`);
  expect(cells.sort()).toEqual(['0,0: 112', '0,1: 102', '1,0: 110', '1,1: 100']);
  expect(chart.note).toContain('share a place');
});

test('the pick, its rivals and the infeasible have a shape each, in every picture', () => {
  const ranking = answerOf(gridOf({ a: [1, 2, 3], b: [10, 20, 30], c: [0, 1] }), bowl, { bound: 0.7 });
  const { dimensions, quantities } = choicesOf(ranking);
  const charts = [
    ...chartsOf(ranking),
    parameterChart(ranking, quantities[0], [dimensions[0]], LOOK),
    ...chartsOf(answerOf(SAMPLE, bowl, { bound: 0.7, best: '2.472/30.2' })),
  ];
  for (const chart of charts) {
    const names = ['Pick', 'In contention', 'Infeasible'];
    expect(new Set(names.map((name) => seriesOf(chart, name).symbol)).size, chart.title).toBe(3);
    expect(textsOf(plotSvg(chart, LOOK.width))).toEqual(expect.arrayContaining(names));
  }
});

describe('two outputs', () => {
  const title = 'Mean cost (EUR) against mean service';

  test('have their bound drawn, even beyond every design, and the unbeaten marked', () => {
    const chart = titled(answerOf(SQUARE, bowl, { bound: 1.5 }), title);
    expect(placesOf(chart, 'Unbeaten').join(' ')).toBe('0.75,100 0.875,102');
    expect(textsOf(plotSvg(chart, LOOK.width))).toContain('at least 1.5');
  });

  test('get both fronts where nothing says which way is better', () => {
    const chart = titled(answerOf(SQUARE, bowl), title);
    expect(placesOf(chart, 'Unbeaten if higher mean service is better').join(' ')).toBe('0.75,100 0.875,102');
    expect(placesOf(chart, 'Unbeaten if lower mean service is better').join(' ')).toBe('0.625,102 0.75,100');
  });

  test('the front is what comparing every pair gives', () => {
    const point = fc.record({ x: fc.integer({ min: 0, max: 5 }), y: fc.integer({ min: 0, max: 5 }) });
    const way = fc.constantFrom('min', 'max');
    const property = fc.property(fc.array(point), way, way, (points, across, up) => {
      const gains = (a, b) => [
        (b.x - a.x) * (across === 'min' ? 1 : -1),
        (b.y - a.y) * (up === 'min' ? 1 : -1),
      ];
      const beats = (a, b) => gains(a, b).every((gain) => gain >= 0) && gains(a, b).some((gain) => gain > 0);
      const plain = points.filter((own) => !points.some((other) => beats(other, own)));
      expect(unbeaten(points, across, up)).toEqual(plain.sort((a, b) => a.x - b.x));
    });
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  [{}, 2, -3],
  [{ goal: 'max', tolerance: 0.02, relativeTolerance: true }, 2, 2],
  [{ metric: 'rms', tolerance: 0.03 }, 0.02, -0.03],
])('differences are drawn with the tolerance on the better side: %o', (question, gap, tolerated) => {
  const chart = differencesChart(answerOf(gridOf({ a: [2, 3] }), costOnly, question), LOOK);
  expect(placesOf(chart, 'In contention')).toEqual([[gap, 1]]);
  expect(chart.option.series.flatMap(({ markLine }) => markLine?.data ?? [])).toEqual([
    { xAxis: 0 },
    { xAxis: tolerated },
  ]);
});

test('the convergence chart shades the wait for rare events, and says how long and how to skip it', () => {
  const trace = [10, 20, 30, 40, 50].map((runs) => ({ runs, confidence: 0.5, apcs: 0.5, leader: 0 }));
  [trace[1].waitingRuns, trace[3].waitingRuns, trace[4].waitingRuns] = [90, 70, 60];
  const chartOf = (points, waited) =>
    convergenceChart(
      {
        trace: points,
        waited,
        designs: [{ name: 'a' }],
        selection: { procedure: 'robust', confidence: 0.9 },
      },
      LOOK,
    );
  const { markArea } = seriesOf(chartOf(trace), 'Waiting for rare events');
  expect(markArea.data.map((ends) => ends.map(({ xAxis }) => xAxis)).join(' ')).toBe('20,30 40,50');
  expect(chartOf(trace).note).toMatch(/60 more runs.*rare events to 0/);
  expect(chartOf(trace.slice(0, 3), 10).note).toContain('10 of the 30 runs went to the wait');
  expect(chartOf(trace.slice(0, 1), 0).note).toBeUndefined();
});

test('names of parameters, values and outputs stay text', () => {
  const sets = gridOf({ [HOSTILE[0]]: HOSTILE.slice(1), [HOSTILE[1]]: [1, 2], constructor: [3, 4] });
  const ranking = answerOf(sets, (own) => ({ cost: own.constructor, [HOSTILE[2]]: own[HOSTILE[1]] }));
  const { dimensions, quantities } = choicesOf(ranking);
  const byWords = parameterChart(ranking, quantities[1], [dimensions[2], dimensions[0]], LOOK);
  for (const chart of [...chartsOf(ranking), byWords]) {
    const tip = chart.option.tooltip.formatter([{ dataIndex: 0, value: [0, 0, 0] }]);
    expect(plotSvg(chart, LOOK.width) + tip).not.toContain('<img');
  }
  expect(textsOf(plotSvg(byWords, LOOK.width))).toEqual(expect.arrayContaining(HOSTILE));
  expect([...Object.keys(Object.prototype), ...Object.keys(Object)]).toEqual([]);
});

test.each([0, 1e-120, 1e120])(
  'figures of size %d, a dropped design and a stray one give finite shapes',
  (scale) => {
    for (const sets of [gridOf({ a: [1, 2, 3] }), gridOf({ a: [1, 2], b: [1, 2], c: [1, 2] }), SAMPLE]) {
      const scaled = sets.map((own) => ({ ...own, a: own.a * (scale || 1) }));
      const ranking = answerOf(scaled, ({ a }) => ({ cost: scale && a, service: scale && a }), { bound: 0 });
      const unrun = { runs: 0, failedRuns: 5, estimate: null, interval: null };
      ranking.designs.push(
        { ...unrun, name: 'dropped', dropped: true, parameters: { ...scaled[0], a: 9 * (scale || 1) } },
        { ...ranking.designs[1], name: 'stray', parameters: {} },
      );
      const both = [1, 2].map((id) => ({ id, name: 'result', ranking }));
      for (const chart of [...chartsOf(ranking), sideBySideChart(both, 'Mean cost (EUR)', LOOK)])
        expect(plotSvg(chart, LOOK.width) + chart.summary, chart.title).not.toMatch(/NaN|Infinity|undefined/);
    }
  },
);
