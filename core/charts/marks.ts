/** What the pictures of designs share. A design's role shows in its shape, so that colour is never needed. */
import type { CustomSeriesOption, ScatterSeriesOption, SeriesOption, TooltipComponentOption } from 'echarts';
import { describeValue, variedParameters } from '../describe/parameters.ts';
import { boundPhrase, formatExact, formatWithInterval, type Quantity } from '../describe/quantities.ts';
import { ROLES, rolesOf, type Role } from '../describe/roles.ts';
import { formatCount } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import { boundOf } from '../spec/selection.ts';
import type { Look } from './chart.ts';
import {
  CROSS,
  DIAMOND,
  guide,
  numberAxis,
  tooltip,
  TRIANGLE,
  unitFor,
  type Axis,
  type Point,
} from './parts.ts';
import { shorten, tip, type TipRow } from './text.ts';

const STAR = 'path://M10 0L12.9 6.5L20 7.3L14.7 12L16.2 19L10 15.4L3.8 19L5.3 12L0 7.3L7.1 6.5Z';
const DISC = 'path://M0 5A5 5 0 1 0 10 5A5 5 0 1 0 0 5Z';

export const MARKS: Record<Role, { symbol: string; size: number }> = {
  pick: { symbol: STAR, size: 18 },
  contending: { symbol: DIAMOND, size: 13 },
  other: { symbol: DISC, size: 9 },
  infeasible: { symbol: CROSS, size: 10 },
  dropped: { symbol: TRIANGLE, size: 10 },
};

const MOST_TIP_PARAMETERS = 8;

/** A design, by its index in the ranking, at its place in a plot. `shade` is what a colour scale reads. */
export interface Spot {
  design: number;
  x: number;
  y: number;
  shade?: number;
}

export function roleColor({ palette }: Look, role: Role): string {
  const { accent, series, neutral, bad } = palette;
  return { pick: accent, contending: series[1], other: neutral, infeasible: bad, dropped: neutral }[role];
}

/** A series for each role that occurs, named for the legend. */
export function markSeries(
  look: Look,
  ranking: Ranking,
  spots: Spot[],
  style: (role: Role) => ScatterSeriesOption = () => ({}),
): (ScatterSeriesOption & { name: string })[] {
  const { of, labels } = rolesOf(ranking);
  return ROLES.flatMap((role, at) => {
    const own = spots.filter(({ design }) => of(ranking.designs[design]) === role);
    if (own.length === 0) return [];
    return {
      type: 'scatter' as const,
      data: own.map(({ x, y, design, shade = 0 }) => [x, y, design, shade]),
      symbol: MARKS[role].symbol,
      symbolSize: MARKS[role].size * (own.length > 300 ? 0.6 : 1),
      itemStyle: { color: roleColor(look, role), borderColor: look.palette.surface, opacity: 1 },
      z: 10 - at,
      progressive: 0,
      ...style(role),
      name: labels[role],
    };
  });
}

/** For series whose third value is a design's index. */
export function designTooltip(look: Look, ranking: Ranking, quantities: Quantity[]): TooltipComponentOption {
  return tooltip(look, 'item', ([{ value }]) => {
    const design = ranking.designs[value[2]];
    const { of, labels } = rolesOf(ranking);
    const own = new Map(Object.entries(design.parameters ?? {}));
    const names = variedParameters(ranking.designs).filter((name) => own.has(name));
    return tip(design.name, [
      ...quantities.map((quantity): TipRow => [quantity.label, formatWithInterval(quantity, design)]),
      ['Standing', labels[of(design)]],
      ['Runs', formatCount(design.runs)],
      ...names
        .slice(0, MOST_TIP_PARAMETERS)
        .map((name): TipRow => [name, shorten(describeValue(own.get(name)), 60)]),
    ]);
  });
}

export interface Scale {
  axis: Axis;
  /** Where a value is drawn. */
  at(value: number): number;
}

export function quantityScale(look: Look, quantity: Quantity, designs: Ranking['designs']): Scale {
  const unit = unitFor(
    designs.flatMap((design) => quantity.of(design).interval ?? quantity.of(design).estimate ?? []),
  );
  const format = (value: number): string => formatExact(quantity, value * unit);
  return { axis: numberAxis(look, shorten(quantity.label, 50), { format }), at: (value) => value / unit };
}

/** A dashed line with its label. The unseen point at `through` stretches the axis to it. */
export function guideSeries(
  look: Look,
  side: 'xAxis' | 'yAxis',
  through: Point,
  label: string,
): ScatterSeriesOption {
  return {
    type: 'scatter',
    data: [through],
    symbolSize: 0,
    silent: true,
    tooltip: { show: false },
    markLine: guide(look, side === 'xAxis' ? { xAxis: through[0] } : { yAxis: through[1] }, label),
  };
}

/** A line at each of the quantity's bounds, with the side that misses it shaded. `beside` is any value of the other axis. */
export function boundSeries(
  look: Look,
  quantity: Quantity,
  { at }: Scale,
  side: 'xAxis' | 'yAxis',
  beside: number,
): SeriesOption[] {
  return quantity.constraints.flatMap((constraint): SeriesOption[] => {
    const bound = at(boundOf(constraint));
    const through: Point = side === 'xAxis' ? [bound, beside] : [beside, bound];
    const shade: CustomSeriesOption = {
      type: 'custom',
      silent: true,
      z: 0,
      data: [through],
      renderItem({ coordSys }, { coord }) {
        const { x, y, width, height } = coordSys as unknown as Record<string, number>;
        const [across, down] = coord(through);
        const missesBelow = constraint.atLeast !== undefined;
        const shape =
          side === 'xAxis'
            ? { x: across, y, width: (missesBelow ? x : x + width) - across, height }
            : { x, y: down, width, height: (missesBelow ? y + height : y) - down };
        return { type: 'rect', shape, style: { fill: look.palette.bad, opacity: 0.06 } };
      },
    };
    return [shade, guideSeries(look, side, through, boundPhrase(quantity, constraint))];
  });
}

export interface Whisker {
  ends: [Point, Point];
  color: string;
}

/** Thin lines behind the marks, for intervals. */
export function whiskerSeries(whiskers: Whisker[]): CustomSeriesOption {
  return {
    type: 'custom',
    silent: true,
    data: whiskers.map(({ ends }) => ends.flat()),
    encode: { x: [0, 2], y: [1, 3] },
    renderItem: ({ dataIndex }, { coord }) => {
      const { ends, color } = whiskers[dataIndex];
      const [[x1, y1], [x2, y2]] = ends.map((end) => coord(end));
      return {
        type: 'line',
        shape: { x1, y1, x2, y2 },
        style: { stroke: color, lineWidth: 1.25, opacity: 0.6 },
      };
    },
  };
}
