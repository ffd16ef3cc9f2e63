import type { SeriesOption } from 'echarts';
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import type { RankedDesign, Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { barEnd, bars, designRows, leadingNote, MOST_ROWS, rowColor } from './design-rows.ts';
import { formatEstimate, formatInterval, METRIC_LABELS } from '../describe/facts.ts';
import { countAxis, numberAxis, percentAxis, unitFor } from './parts.ts';

const SPOKEN_ROWS = 5;

export function spoken<Row>(rows: Row[], describe: (row: Row) => string): string {
  const more = rows.length > SPOKEN_ROWS ? `; and ${rows.length - SPOKEN_ROWS} more` : '';
  return `${rows.slice(0, SPOKEN_ROWS).map(describe).join('; ')}${more}.`;
}

export function estimatesChart(ranking: Ranking, look: Look): Chart {
  const shown = ranking.designs.slice(0, MOST_ROWS);
  const metric = METRIC_LABELS[ranking.metric];
  const unit = unitFor(shown.flatMap(({ estimate, interval }) => interval ?? estimate ?? []));
  const level = `${formatPercent(ranking.intervalLevel)} interval`;
  return {
    title: 'Estimates',
    caption: `Each design’s ${ranking.metric === 'rms' ? metric : metric.toLowerCase()} with its ${level}. ${ranking.goal === 'min' ? 'Lower' : 'Higher'} is better.`,
    summary: `${metric} of ${spoken(shown, (design) => `${design.name}: ${formatEstimate(design)}, from ${formatInterval(design)}`)}`,
    note: leadingNote(shown.length, ranking.designs.length),
    ...designRows(look, {
      names: shown.map(({ name }) => name),
      axis: numberAxis(look, metric, { unit }),
      series: [intervals(shown, unit, look)],
      describe: (row) => [
        [metric, formatEstimate(shown[row])],
        [level, formatInterval(shown[row])],
        ['Runs', formatCount(shown[row].runs)],
      ],
    }),
  };
}

function intervals(designs: RankedDesign[], unit: number, look: Look): SeriesOption {
  const data = designs.map(({ estimate, interval }, row) => [
    row,
    ...[estimate, ...(interval ?? [estimate, estimate])].map((value) => (value ?? NaN) / unit),
  ]);
  return {
    type: 'custom',
    data,
    encode: { y: 0, x: [1, 2, 3] },
    renderItem: ({ dataIndex: row }, { coord }) => {
      if (designs[row].estimate === null) return undefined;
      const [[middle, y], [low], [high]] = data[row].slice(1).map((value) => coord([value, row]));
      const color = rowColor(look, row);
      const line = (x1: number, y1: number, x2: number, y2: number) =>
        ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke: color, lineWidth: 2 } }) as const;
      return {
        type: 'group',
        emphasisDisabled: true,
        children: [
          line(low, y, high, y),
          line(low, y - 5, low, y + 5),
          line(high, y - 5, high, y + 5),
          {
            type: 'circle',
            shape: { cx: middle, cy: y, r: 5 },
            style: { fill: color, stroke: look.palette.surface },
          },
        ],
      };
    },
  };
}

export function runsChart({ designs, totalRuns }: Ranking, look: Look): Chart {
  const shown = designs.slice(0, MOST_ROWS);
  const spent = shown.map(({ runs, failedRuns }) => runs + failedRuns);
  const share = (runs: number): string => formatPercent(runs / Math.max(1, totalRuns));
  const leading = leadingNote(shown.length, designs.length);
  return {
    title: 'Runs per design',
    caption: 'Where the effort went.',
    summary: `Runs of ${spoken(shown, ({ name, runs }) => `${name}: ${formatCount(runs)}`)}`,
    note: leading && `${leading} They took ${share(spent.reduce((sum, runs) => sum + runs))} of the runs.`,
    ...designRows(look, {
      names: shown.map(({ name }) => name),
      axis: countAxis(look, 'Runs', { max: barEnd(spent, 1) }),
      series: [bars(look, spent, formatCount)],
      describe: (row) => [
        ['Runs', formatCount(spent[row])],
        ['Share of all', share(spent[row])],
        ['Failed', formatCount(shown[row].failedRuns)],
      ],
    }),
  };
}

export function trackLossChart({ designs }: Ranking, look: Look): Chart {
  const shown = designs.slice(0, MOST_ROWS);
  const losses = shown.map(({ trackLoss }) => trackLoss ?? 0);
  return {
    title: 'Track loss',
    caption: 'The share of tracks lost before the end of their run.',
    summary: `Track loss of ${spoken(shown, ({ name, trackLoss }) => `${name}: ${formatPercent(trackLoss ?? 0)}`)}`,
    note: leadingNote(shown.length, designs.length),
    ...designRows(look, {
      names: shown.map(({ name }) => name),
      axis: percentAxis(look, 'Tracks lost', {
        min: 0,
        max: barEnd(losses, losses.some(Boolean) ? 0.001 : 0.01),
      }),
      series: [bars(look, losses, formatPercent)],
      describe: (row) => [
        ['Track loss', formatPercent(losses[row])],
        ['RMS while tracked', formatNumber(shown[row].rmsWhileTracked)],
      ],
    }),
  };
}

export function nextRunsChart({ next = [], best }: Ranking, look: Look): Chart {
  const shown = next.toSorted((a, b) => b.runs - a.runs).slice(0, MOST_ROWS);
  const counts = shown.map(({ runs }) => runs);
  const total = next.reduce((sum, { runs }) => sum + runs, 0);
  return {
    title: `Where the next ${total === 1 ? 'run' : plural(total, 'run')} should go`,
    caption: 'Designs that are not listed need none for now.',
    summary: `Next runs of ${spoken(shown, ({ design, runs }) => `${design}: ${formatCount(runs)}`)}`,
    ...(next.length > shown.length && {
      note: `The ${shown.length} largest shares of ${formatCount(next.length)}.`,
    }),
    ...designRows(look, {
      names: shown.map(({ design }) => design),
      axis: countAxis(look, 'Further runs', { max: barEnd(counts, 1) }),
      series: [bars(look, counts, formatCount, (row) => rowColor(look, shown[row].design === best ? 0 : 1))],
      describe: (row) => [['Further runs', formatCount(counts[row])]],
    }),
  };
}
