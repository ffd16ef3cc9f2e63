import { formatterOf, levelOf, MEASURES, numberOf, pointsOf, sharedTarget } from '../describe/comparison.ts';
import type { Compared, Measure } from '../describe/comparison.ts';
import { formatPercent, plural } from '../format.ts';
import type { Chart, Look } from './chart.ts';
import { runsAxis } from './convergence.ts';
import { canvas, curve, guide, legend, legendRows, percentAxis, tooltip } from './parts.ts';
import { noteOf, shorten, tip, type TipRow } from './text.ts';

export function comparisonChart(
  records: Compared[],
  measure: Measure,
  look: Look,
  { log = false } = {},
): Chart {
  const { series: colors } = look.palette;
  const format = formatterOf(measure);
  const all = records.map((record, at) => ({
    // The number keeps apart two records of one name.
    label: `#${numberOf(record)} ${record.name} (${record.selection.procedure})`,
    points: pointsOf(record, measure),
    color: colors[at % colors.length],
    type: (['solid', 'dashed', 'dotted'] as const)[Math.floor(at / colors.length) % 3],
  }));
  const lines = all.filter(({ points }) => points.length > 0);
  const level = levelOf(records);
  const levelName = `${sharedTarget(records) === null ? '' : 'Target '}${formatPercent(level)}`;
  const rows = legendRows(
    look,
    lines.map(({ label }) => label),
  );
  const notes = [
    lines.length < all.length &&
      `Left out, for want of this figure: ${records
        .filter((_, at) => !lines.includes(all[at]))
        .map((record) => `#${numberOf(record)}`)
        .join(', ')}.`,
    measure !== 'correct' &&
      records.some(({ trace }) => trace && trace.length < (trace.at(-1)?.runs ?? 0)) &&
      'Experiments’ curves are thinned to fewer points than runs.',
  ];
  return {
    title: `${MEASURES[measure].label} against runs`,
    caption: MEASURES[measure].caption,
    summary:
      lines
        .map(
          ({ label, points }) =>
            `${label} ends at ${format(points.at(-1)![1])} after ${plural(points.at(-1)![0], 'run')}.`,
        )
        .join(' ') || 'No curves.',
    note: noteOf(notes),
    height: Math.round(Math.max(340, 0.33 * look.width)) + 24 * rows,
    option: {
      ...canvas(look, { legendRows: rows }),
      legend: legend(look),
      xAxis: runsAxis(
        look,
        'Runs over all designs',
        lines.flatMap(({ points }) => points.map(([runs]) => runs)),
        log,
      ),
      yAxis: percentAxis(look, '', { min: 0, max: 1 }),
      tooltip: tooltip(
        look,
        'axis',
        ([
          {
            value: [runs],
          },
        ]) =>
          tip(
            `After ${plural(runs, 'run')}`,
            lines.flatMap(({ label, points, color }): TipRow[] => {
              const reached = points.findLast(([count]) => count <= runs);
              const hasEnded = runs > points.at(-1)![0];
              return reached
                ? [[shorten(label, 60), format(reached[1]) + (hasEnded ? ' (ended)' : ''), color]]
                : [];
            }),
          ),
      ),
      series: lines.map(({ label, points, color, type }, at) => ({
        ...curve(label, points, color, { type }),
        ...(at === 0 && { markLine: guide(look, { yAxis: level }, levelName) }),
      })),
    },
  };
}
