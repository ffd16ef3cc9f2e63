import type { SeriesOption } from 'echarts';
import { formatFigure, formatWithInterval, rankedQuantity } from '../describe/quantities.ts';
import { formatPercent } from '../format.ts';
import type { RankedDesign, Ranking } from '../selection/types.ts';
import { describeFields } from '../spec/designs-names.ts';
import { parametersOf } from '../spec/designs-parameters.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import type { Chart, Look } from './chart.ts';
import { quantityScale } from './marks.ts';
import {
  BREAK,
  canvas,
  curve,
  legend,
  legendRows,
  numberAxis,
  tooltip,
  unitFor,
  type Point,
} from './parts.ts';
import { shorten, tip } from './text.ts';

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];

/** The designs that differ only in how far they stretch the uncertainty, from the least stretch up. */
export interface ScaleCurve {
  name: string;
  points: { scale: number; estimate: number; design: RankedDesign }[];
}

export interface ScaleCurves {
  scale: string;
  curves: ScaleCurve[];
}

/** Null unless some designs differ in nothing but a `scale`. */
export function scaleCurvesOf(spec: ExperimentSpec, { designs }: Ranking): ScaleCurves | null {
  const parameters = parametersOf(spec);
  const varied = [...new Set(parameters.flatMap(Object.keys))].filter(
    (key) => new Set(parameters.map((own) => JSON.stringify(own[key]))).size > 1,
  );
  const scale = spec.uncertain?.find((input) => varied.includes(input.scale!))?.scale;
  if (scale === undefined) return null;
  const ranked = new Map(designs.map((design) => [design.name, design]));
  const curves = new Map<string, ScaleCurve>();
  for (const [index, own] of parameters.entries()) {
    const design = ranked.get(spec.designs[index].name);
    if (!design || design.estimate === null) continue;
    const others = varied
      .filter((key) => key !== scale && Object.hasOwn(own, key))
      .map((key) => [key, own[key]]);
    const name = describeFields({ parameters: Object.fromEntries(others) });
    if (!curves.has(name)) curves.set(name, { name, points: [] });
    curves.get(name)!.points.push({ scale: own[scale] as number, estimate: design.estimate, design });
  }
  for (const { points } of curves.values()) points.sort((a, b) => a.scale - b.scale);
  const drawn = [...curves.values()].filter(({ points }) => points.length > 1);
  return drawn.length > 0 ? { scale, curves: drawn } : null;
}

export function scaleChart({ scale, curves: all }: ScaleCurves, ranking: Ranking, look: Look): Chart {
  const curves = all.slice(0, look.palette.series.length);
  const quantity = rankedQuantity(ranking);
  const { label: measure, isShare } = quantity;
  const points = curves.flatMap((own) => own.points);
  const xUnit = unitFor(points.map((point) => point.scale));
  const up = quantityScale(
    look,
    quantity,
    points.map(({ design }) => design),
  );
  const names = curves.map(({ name }) => name || measure);
  const series = curves.flatMap((own, at): SeriesOption[] => {
    const color = look.palette.series[at];
    const line = own.points.map((point): Point => [point.scale / xUnit, up.at(point.estimate)]);
    const bars = own.points.flatMap(({ scale: x, design }): Point[] => [
      ...(design.interval ?? []).map((end): Point => [x / xUnit, up.at(end)]),
      BREAK,
    ]);
    return [
      {
        ...curve(names[at], line, color),
        symbol: SYMBOLS[at % SYMBOLS.length],
        showAllSymbol: true,
        itemStyle: { opacity: 1 },
      },
      { ...curve(names[at], bars, color, { width: 1.5 }), silent: true },
    ];
  });
  const hasLegend = all.length > 1;
  return {
    title: `${isShare ? 'Chance' : shorten(measure, 60)} against the size of the uncertainty`,
    caption: `Bars: ${formatPercent(ranking.intervalLevel)} intervals.`,
    summary: `${measure} against ${scale}. ${curves
      .map(({ name, points: own }) =>
        `${name} ${own.map((point) => `${formatFigure(quantity, point.design)} at ${point.scale}`).join(', ')}`.trim(),
      )
      .join('; ')}.`,
    note: all.length > curves.length ? `The first ${curves.length} of ${all.length} curves.` : undefined,
    height: 320,
    option: {
      ...canvas(look, { legendRows: hasLegend ? legendRows(look, names) : 0 }),
      ...(hasLegend && { legend: legend(look, names) }),
      xAxis: numberAxis(look, shorten(scale, 60), { unit: xUnit }),
      yAxis: up.axis,
      tooltip: tooltip(look, 'item', ([{ seriesIndex, dataIndex }]) => {
        const { design } = curves[seriesIndex / 2].points[dataIndex];
        return tip(design.name, [[measure, formatWithInterval(quantity, design)]]);
      }),
      series,
    },
  };
}
