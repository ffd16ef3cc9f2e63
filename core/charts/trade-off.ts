/** One quantity against another. */
import type { LineSeriesOption } from 'echarts';
import { directionWord, type Direction, type Quantity } from '../describe/quantities.ts';
import { rolesOf } from '../describe/roles.ts';
import { unbeaten } from '../describe/unbeaten.ts';
import type { Ranking } from '../selection/types.ts';
import { listNames } from '../selection/wording.ts';
import type { Chart, Look } from './chart.ts';
import { boundSeries, designTooltip, markSeries, quantityScale, roleColor, whiskerSeries } from './marks.ts';
import type { Spot, Whisker } from './marks.ts';
import { canvas, legend, legendRows } from './parts.ts';

const MOST_WHISKERED = 60;
const RING =
  'path://M0 10A10 10 0 1 0 20 10A10 10 0 1 0 0 10ZM1.3 10A8.7 8.7 0 1 1 18.7 10A8.7 8.7 0 1 1 1.3 10Z';
const FRAME = 'path://M0 0L0 20L20 20L20 0ZM1.3 1.3L18.7 1.3L18.7 18.7L1.3 18.7Z';

interface Front {
  name: string;
  spots: Spot[];
}

export function tradeOffChart(ranking: Ranking, across: Quantity, up: Quantity, look: Look): Chart {
  const { designs } = ranking;
  const [x, y] = [across, up].map((quantity) => quantityScale(look, quantity, designs));
  const spots = designs.flatMap((ranked, design): Spot[] => {
    const [first, second] = [across.of(ranked).estimate, up.of(ranked).estimate];
    return first === null || second === null ? [] : [{ design, x: x.at(first), y: y.at(second) }];
  });
  const { of } = rolesOf(ranking);
  const whiskers = spots.slice(0, MOST_WHISKERED).flatMap((spot): Whisker[] => {
    const design = designs[spot.design];
    const color = roleColor(look, of(design));
    const [left, right] = across.of(design).interval?.map(x.at) ?? [spot.x, spot.x];
    const [low, high] = up.of(design).interval?.map(y.at) ?? [spot.y, spot.y];
    return [
      {
        color,
        ends: [
          [left, spot.y],
          [right, spot.y],
        ],
      },
      {
        color,
        ends: [
          [spot.x, low],
          [spot.x, high],
        ],
      },
    ];
  });
  const fronts = frontsOf(
    spots.filter(({ design }) => !designs[design].dropped),
    across,
    up,
  );
  const marks = markSeries(look, ranking, spots);
  const names = [...marks, ...fronts].map(({ name }) => name);
  const directions = [up, across].flatMap(({ name, better }) =>
    better ? `${directionWord(better)} ${name}` : [],
  );
  return {
    title: `${up.label} against ${across.name}`,
    caption:
      directions.length === 0
        ? 'Each mark is a design, with its intervals.'
        : `Better is ${directions.join(' and ')}. A design is unbeaten where no other has better estimates of both.`,
    summary:
      fronts
        .map(
          ({ name, spots: own }) => `${name}: ${listNames(own.map(({ design }) => designs[design].name))}.`,
        )
        .join(' ') || `${up.label} against ${across.name}.`,
    ...(spots.length > MOST_WHISKERED && {
      note: `The ${MOST_WHISKERED} leading designs show their intervals.`,
    }),
    height: 360,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look, names),
      xAxis: x.axis,
      yAxis: y.axis,
      tooltip: designTooltip(look, ranking, [up, across]),
      series: [
        whiskerSeries(whiskers),
        ...boundSeries(look, across, x, 'xAxis', spots[0]?.y ?? 0),
        ...boundSeries(look, up, y, 'yAxis', spots[0]?.x ?? 0),
        ...fronts.map((front, at) => frontSeries(front, at, look)),
        ...marks,
      ],
    },
  };
}

/** Where nothing says which way one of the two is better, both cases are drawn rather than one guessed. */
function frontsOf(spots: Spot[], across: Quantity, up: Quantity): Front[] {
  if (across.better && up.better)
    return [{ name: 'Unbeaten', spots: unbeaten(spots, across.better, up.better) }];
  if (!across.better && !up.better) return [];
  return (['max', 'min'] as Direction[]).map((way) => ({
    name: `Unbeaten if ${directionWord(way)} ${(across.better ? up : across).name} is better`,
    spots: unbeaten(spots, across.better ?? way, up.better ?? way),
  }));
}

function frontSeries({ name, spots }: Front, at: number, { palette }: Look): LineSeriesOption {
  return {
    type: 'line',
    name,
    data: spots.map(({ x, y }) => [x, y]),
    color: at === 0 ? palette.good : palette.series[6],
    symbol: at === 0 ? RING : FRAME,
    symbolSize: spots.length > 40 ? 14 : 24,
    showAllSymbol: true,
    silent: true,
    lineStyle: { width: 1.25, type: at === 0 ? 'solid' : 'dashed', opacity: 0.7 },
    emphasis: { disabled: true },
  };
}
