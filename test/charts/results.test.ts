import { describe, expect, test } from 'vitest';
import { comparisonChart } from '../../core/charts/compare.ts';
import { convergenceChart } from '../../core/charts/convergence.ts';
import { nextRunsChart, runsChart } from '../../core/charts/designs.ts';
import { estimatesChart } from '../../core/charts/estimates.ts';
import { pictureOf, plotSvg } from '../../core/charts/engine.ts';
import { runsToHold } from '../../core/describe/comparison.ts';
import { tableOf } from '../../core/describe/facts.ts';
import { rankingColumns } from '../../core/describe/ranking-table.ts';
import { DARK, LIGHT } from '../../core/charts/palette.ts';
import { spreadChart } from '../../core/charts/spread.ts';
import { HOSTILE, LOOK, rankingOf, textsOf, unescape } from './support.ts';

const selection = { procedure: 'robust', confidence: 0.9 };
const trace = [
  { runs: 4, confidence: 0.2, apcs: 0.5, leader: 1 },
  { runs: 8, confidence: 0.3, apcs: 0.6, leader: 0 },
  { runs: 12, confidence: 0.5, apcs: 0.7, leader: 0 },
  { runs: 16, confidence: 0.92, apcs: 0.99, leader: 2 },
];
const spreadsOf = ({ designs }, quantiles = [0, 1, 2, 3, 4, 5, 6]) =>
  designs.slice(0, 20).map(({ name, runs }) => ({ design: name, sampled: runs, runs, quantiles }));
const rowCharts = (ranking) => [
  estimatesChart(ranking, LOOK),
  runsChart(ranking, LOOK),
  spreadChart(spreadsOf(ranking), ranking, LOOK),
];
const tagsOf = (markup) => new Set([...markup.matchAll(/<(\w+)/g)].map(([, tag]) => tag));

describe('hostile names', () => {
  const ranking = rankingOf(HOSTILE);

  test('stay text on axes and in tooltips', () => {
    for (const chart of rowCharts(ranking)) {
      const svg = plotSvg(chart, LOOK.width);
      expect(textsOf(svg)).toEqual(expect.arrayContaining(HOSTILE));
      expect(tagsOf(svg)).not.toContain('img');
      expect([...Object.keys(Object.prototype), ...Object.keys(Object)]).toEqual([]);
      HOSTILE.forEach((name, dataIndex) => {
        const tip = chart.option.tooltip.formatter([{ dataIndex }]);
        expect(unescape(/<strong>([^<]*)<\/strong>/.exec(tip)[1])).toBe(name);
      });
    }
  });

  test('stay text in legends, where equal names keep their own entries', () => {
    const records = [...HOSTILE, HOSTILE[0]].map((name, id) => ({ id, name, selection, trace }));
    const chart = comparisonChart(records, 'confidence', LOOK);
    expect(textsOf(plotSvg(chart, LOOK.width))).toEqual(
      expect.arrayContaining(records.map(({ id, name }) => `#${id} ${name} (robust)`)),
    );
    expect(tagsOf(chart.option.tooltip.formatter([{ value: [8, 0.3] }]))).not.toContain('img');
  });

  test('stay text in a saved picture, which holds no character that XML forbids', () => {
    const odd = rankingOf([HOSTILE[0], 'bell\u0007 and half a pair \ud83d']);
    const { svg } = pictureOf((look) => ({ ...runsChart(odd, look), title: HOSTILE[0], note: HOSTILE[0] }));
    expect(tagsOf(svg)).not.toContain('img');
    expect(textsOf(svg).filter((text) => text === HOSTILE[0])).toHaveLength(3);
    expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
  });
});

test('a chart of many designs shows the leaders and says so; a chart of few says nothing', () => {
  const many = rankingOf(Array.from({ length: 720 }, (_, design) => `design ${design}`));
  for (const chart of rowCharts(many)) {
    expect(chart.note).toContain('20 leading designs of 720');
    expect(textsOf(plotSvg(chart, LOOK.width)).filter((text) => text.startsWith('design '))).toHaveLength(20);
  }
  for (const chart of rowCharts(rankingOf(['a', 'b']))) expect(chart.note).toBeUndefined();
});

test('a spread from a sample of the runs says so', () => {
  const ranking = rankingOf(['a', 'b']);
  const spreads = spreadsOf(ranking).map((spread) => ({ ...spread, sampled: 2000, runs: 50_000 }));
  expect(spreadChart(spreads, ranking, LOOK).note).toContain('first 2,000 runs');
});

test.each([0, 1e-120, 1, 1e120])('values of size %d give finite shapes', (scale) => {
  for (const metric of ['rms', 'mean']) {
    const ranking = rankingOf(['a', 'b'], { metric }, scale);
    const unrun = { name: 'c', runs: 0, failedRuns: 0, estimate: null, interval: null };
    const widened = { ...ranking, designs: [...ranking.designs, unrun] };
    const spreads = spreadsOf(
      ranking,
      [1, 2, 3, 4, 5, 6, 90].map((score) => score * scale),
    );
    for (const chart of [
      estimatesChart(widened, LOOK),
      runsChart(widened, LOOK),
      nextRunsChart(ranking, LOOK),
      spreadChart(spreads, ranking, LOOK),
    ]) {
      expect(plotSvg(chart, LOOK.width) + chart.summary).not.toMatch(/NaN|Infinity|undefined/);
    }
  }
});

test('the convergence chart marks the target and each change of leader', () => {
  const designs = [{ name: 'a' }, { name: 'b' }, { name: 'c' }];
  const chart = convergenceChart({ trace, designs, selection }, LOOK);
  expect(chart.option.series.at(-1).data).toEqual([
    [8, 0.3],
    [16, 0.92],
  ]);
  expect(textsOf(plotSvg(chart, LOOK.width))).toEqual(
    expect.arrayContaining(['Target 90%', 'Confidence', 'APCS (published)']),
  );
  expect(chart.option.tooltip.formatter([{ value: [16, 0.92] }])).toContain('New leader</th><td>c');
  const open = convergenceChart({ trace, designs, selection: { procedure: 'ocba', confidence: null } }, LOOK);
  expect(textsOf(plotSvg(open, LOOK.width)).join()).not.toMatch(/Target|Confidence/);
});

test('a comparison names the records that lack the figure, and never passes a confidence off as APCS', () => {
  const curve = [{ runs: 10, correct: 0.8, confidence: 0.4, meanRuns: 10 }];
  const records = [
    { id: 1, name: 'run', selection, trace },
    { id: 2, name: 'robust', selection, curve },
    { id: 3, name: 'ocba', selection: { ...selection, procedure: 'ocba' }, curve },
  ];
  const ends = (measure) =>
    comparisonChart(records, measure, LOOK).option.series.map(({ data }) => data.at(-1)[1]);
  expect([ends('confidence'), ends('apcs'), ends('correct')]).toEqual([
    [0.92, 0.4, 0.4],
    [0.99, 0.4],
    [0.8, 0.8],
  ]);
  expect(comparisonChart(records, 'apcs', LOOK).note).toContain('#2.');
  expect(comparisonChart(records, 'correct', LOOK).note).toContain('#1.');
});

test.each([
  [0.9, '90%'],
  [0.999, '99.9%'],
  [0.9995, '99.95%'],
  [0.9999, '99.99%'],
])('a target of %d is drawn as %s, never as certainty', (confidence, shown) => {
  const trace = [{ runs: 10, confidence: 0.5, apcs: 0.5, leader: 0 }];
  const selection = { procedure: 'robust', confidence };
  const chart = convergenceChart({ trace, designs: [{ name: 'a' }], selection }, LOOK);
  expect(textsOf(plotSvg(chart, LOOK.width))).toContain(`Target ${shown}`);
});

test('a level counts as held only from the last time it was reached', () => {
  const points = [
    [10, 0.95],
    [20, 0.8],
    [30, 0.9],
    [40, 0.93],
  ];
  expect([0.5, 0.9, 0.94].map((level) => runsToHold(points, level))).toEqual([10, 30, null]);
});

test('a result with no paired differences gives the distance from the leader, as a share or a difference', () => {
  const distances = (metric) => {
    const ranking = rankingOf(['a', 'b', 'c'], { metric });
    ranking.designs.forEach((design, at) =>
      Object.assign(design, { estimate: [2, 2.5, null][at], difference: undefined }),
    );
    return tableOf(rankingColumns(ranking), ranking.designs).rows.map((row) => row[4]);
  };
  expect([distances('rms'), distances('mean')]).toEqual([
    ['–', '+25%', '–'],
    ['–', '+0.5', '–'],
  ]);
});

test.each([LIGHT, DARK])(
  'colours meet WCAG contrast on $surface: 4.5 for text and 3 for marks',
  (palette) => {
    const luminance = (color) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
        const level = parseInt(color.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
        return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
      }, 0.05);
    const contrast = (color) => Math.exp(Math.abs(Math.log(luminance(color) / luminance(palette.surface))));
    for (const color of [palette.text, palette.muted]) expect(contrast(color), color).toBeGreaterThan(4.5);
    for (const color of [...palette.series, palette.neutral, palette.good, palette.bad])
      expect(contrast(color), color).toBeGreaterThan(3);
  },
);
