/** An estimate with its interval for each design: of a quantity, or of its difference from the pick. */
import type { SeriesOption } from 'echarts';
import { differencesOf, formatDifference } from '../describe/differences.ts';
import {
  betterNote,
  formatFigure,
  formatInterval,
  formatWithInterval,
  rankedQuantity,
} from '../describe/quantities.ts';
import type { Figure, Quantity } from '../describe/quantities.ts';
import { rolesOf } from '../describe/roles.ts';
import { formatCount, formatPercent } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { designRows, intervalSeries, leadingNote, MOST_ROWS, spoken } from './design-rows.ts';
import { boundSeries, guideSeries, markSeries, quantityScale, roleColor } from './marks.ts';
import { numberAxis, unitFor } from './parts.ts';
import { noteOf, shorten } from './text.ts';

export function estimatesChart(
  ranking: Ranking,
  look: Look,
  quantity: Quantity = rankedQuantity(ranking),
): Chart {
  const shown = ranking.designs.slice(0, MOST_ROWS);
  const scale = quantityScale(look, quantity, shown);
  const level = `${formatPercent(ranking.intervalLevel)} interval`;
  const isRanked = quantity.name === rankedQuantity(ranking).name;
  return {
    title: isRanked ? 'Estimates' : quantity.label,
    caption: `Each design’s ${quantity.name} with its ${level}. ${betterNote(quantity)}`.trim(),
    summary: `${quantity.label} of ${spoken(shown, (design) => `${design.name}: ${formatWithInterval(quantity, design)}`)}`,
    note: leadingNote(shown.length, ranking.designs.length),
    ...designRows(look, {
      names: shown.map(({ name }) => name),
      axis: scale.axis,
      ...figureRows(
        ranking,
        shown.map(quantity.of),
        scale.at,
        look,
        boundSeries(look, quantity, scale, 'xAxis', 0),
      ),
      describe: (row) => [
        [quantity.label, formatFigure(quantity, quantity.of(shown[row]))],
        [level, formatInterval(quantity, quantity.of(shown[row])) ?? '–'],
        ['Runs', formatCount(shown[row].runs)],
      ],
    }),
  };
}

/** For a result that `hasDifferences`. */
export function differencesChart(ranking: Ranking, look: Look): Chart {
  const differences = differencesOf(ranking)!;
  const { label, of, format, tolerated } = differences;
  const shown = ranking.designs.slice(0, MOST_ROWS);
  const figures = shown.map(of);
  const unit = unitFor(figures.flatMap(({ estimate, interval }) => interval ?? estimate ?? []));
  const level = `${formatPercent(ranking.intervalLevel)} interval`;
  const { of: roleOf, labels } = rolesOf(ranking);
  const guides = [...new Set([0, tolerated])].map((at) => guideSeries(look, 'xAxis', [at / unit, 0], ''));
  const side = ranking.goal === 'max' ? 'right' : 'left';
  return {
    title: 'Differences from the leader',
    caption: `With ${level}s, in which any luck that the runs share cancels. Better lies to the ${side}.`,
    summary: `${label} of ${spoken(
      shown.filter(({ name }) => name !== ranking.best),
      (design) => `${design.name}: ${formatDifference(differences, design).filter(Boolean).join(', from ')}`,
    )}`,
    note: noteOf([
      tolerated !== 0 && `The dashed lines lie at 0 and at the tolerance, ${format(tolerated)}.`,
      leadingNote(shown.length, ranking.designs.length),
    ]),
    ...designRows(look, {
      names: shown.map(({ name }) => name),
      axis: numberAxis(look, shorten(label, 50), { format: (value) => format(value * unit) }),
      ...figureRows(ranking, figures, (value) => value / unit, look, guides),
      describe(row) {
        const [estimate, interval = '–'] = formatDifference(differences, shown[row]);
        return [
          [label, estimate],
          [level, interval],
          ['Standing', labels[roleOf(shown[row])]],
        ];
      },
    }),
  };
}

function figureRows(
  ranking: Ranking,
  figures: Figure[],
  at: (value: number) => number,
  look: Look,
  guides: SeriesOption[],
): { series: SeriesOption[]; legend: string[] } {
  const { of } = rolesOf(ranking);
  const spots = figures.flatMap(({ estimate }, row) =>
    estimate === null ? [] : { design: row, x: at(estimate), y: row },
  );
  const marks = markSeries(look, ranking, spots);
  const intervals = figures.map(({ interval }) => interval?.map(at));
  return {
    series: [
      intervalSeries(intervals, (row) => roleColor(look, of(ranking.designs[row]))),
      ...guides,
      ...marks,
    ],
    legend: ranking.designs.every((design) => of(design) === 'other') ? [] : marks.map(({ name }) => name),
  };
}
