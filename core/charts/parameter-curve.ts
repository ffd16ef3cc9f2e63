/** A quantity against one parameter. */
import type { CustomSeriesOption } from 'echarts';
import { dimensionsOf, type Dimension } from '../describe/parameters.ts';
import { betterNote, formatFigure, type Quantity } from '../describe/quantities.ts';
import { rolesOf } from '../describe/roles.ts';
import { formatPercent } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { spoken } from './design-rows.ts';
import { boundSeries, designTooltip, markSeries, quantityScale, roleColor, whiskerSeries } from './marks.ts';
import type { Spot, Whisker } from './marks.ts';
import { parameterScale } from './parameter-scale.ts';
import { canvas, curve, legend, legendRows, type Point } from './parts.ts';

const MOST_WHISKERS = 300;

export function parameterCurveChart(
  ranking: Ranking,
  quantity: Quantity,
  across: Dimension,
  look: Look,
): Chart {
  const { designs } = ranking;
  const [x, y] = [parameterScale(look, across), quantityScale(look, quantity, designs)];
  const spots = designs.flatMap((ranked, design): Spot[] => {
    const [{ estimate }, place] = [quantity.of(ranked), across.places[design]];
    return estimate === null || place < 0 ? [] : [{ design, x: x.at(place), y: y.at(estimate) }];
  });
  const endsOf = (spot: Spot): [Point, Point] => {
    const [low, high] = quantity.of(designs[spot.design]).interval?.map(y.at) ?? [spot.y, spot.y];
    return [
      [spot.x, low],
      [spot.x, high],
    ];
  };
  // Designs that differ in other parameters too, and share no values, lie on no curve.
  const isCurve =
    across.numbers && (dimensionsOf(designs).length === 1 || 2 * across.levels.length <= designs.length);
  const firsts = new Map(spots.toReversed().map((spot) => [spot.x, spot]));
  const line = isCurve ? [...firsts.values()].sort((a, b) => a.x - b.x) : [];
  const onLine = new Set(line);
  const { of } = rolesOf(ranking);
  const whiskers = spots
    .filter((spot) => !onLine.has(spot))
    .slice(0, MOST_WHISKERS)
    .map((spot): Whisker => ({ ends: endsOf(spot), color: roleColor(look, of(designs[spot.design])) }));
  const marks = markSeries(look, ranking, spots);
  const names = marks.map(({ name }) => name);
  const level = `${formatPercent(ranking.intervalLevel)} interval`;
  return {
    title: `${quantity.label} against ${across.name}`,
    caption:
      `${isCurve ? `The band is the ${level}.` : `Each line is a ${level}.`} ${betterNote(quantity)}`.trim(),
    summary: `${quantity.label} at ${across.name} ${spoken(spots, ({ design }) => `${across.levels[across.places[design]]}: ${formatFigure(quantity, quantity.of(designs[design]))}`)}`,
    ...(isCurve &&
      line.length < spots.length && {
        note: 'Where designs share a value, the line goes through the one that stands highest in the table.',
      }),
    height: 340,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look, names),
      xAxis: x.axis,
      yAxis: y.axis,
      tooltip: designTooltip(look, ranking, [quantity]),
      series: [
        band(look, line.map(endsOf)),
        {
          ...curve(
            '',
            line.map((spot) => [spot.x, spot.y]),
            look.palette.accent,
            { width: 1.5 },
          ),
          silent: true,
        },
        whiskerSeries(whiskers),
        ...boundSeries(look, quantity, y, 'yAxis', x.at(0)),
        ...marks,
      ],
    },
  };
}

function band({ palette }: Look, ends: [Point, Point][]): CustomSeriesOption {
  const outline = [...ends.map(([low]) => low), ...ends.map(([, high]) => high).reverse()];
  return {
    type: 'custom',
    silent: true,
    progressive: 0,
    data: outline,
    renderItem: ({ dataIndex }, { coord }) =>
      dataIndex > 0
        ? undefined
        : {
            type: 'polygon',
            shape: { points: outline.map((point) => coord(point)) },
            style: { fill: palette.accent, opacity: 0.16 },
          },
  };
}
