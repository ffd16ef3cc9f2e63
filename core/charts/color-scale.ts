import type { VisualMapComponentOption } from 'echarts';
import { formatFigure, type Quantity } from '../describe/quantities.ts';
import type { Look } from './chart.ts';

/**
 * Paints the series at the indexes `shaded` by their fourth value. It ends at Tukey's fence on the worse side, or a
 * few bad designs would leave all good ones one colour.
 */
export function colorScale(
  { palette }: Look,
  quantity: Quantity,
  shades: number[],
  shaded: number[],
): VisualMapComponentOption {
  const sorted = Float64Array.from(shades.filter(Number.isFinite)).sort();
  const [least, lower, upper, greatest] = [0, 0.25, 0.75, 1].map(
    (share) => sorted[Math.round(share * (sorted.length - 1))] ?? 0,
  );
  const reach = 1.5 * (upper - lower) || Infinity;
  const min = quantity.better === 'max' ? Math.max(least, lower - reach) : least;
  const max = quantity.better === 'min' ? Math.min(greatest, upper + reach) : greatest;
  const label = (estimate: number): string => formatFigure(quantity, { estimate, interval: [min, max] });
  return {
    type: 'continuous',
    seriesIndex: shaded,
    dimension: 3,
    min,
    max: max > min ? max : min + (Math.abs(min) || 1),
    text: [(max < greatest ? '≥ ' : '') + label(max), (min > least ? '≤ ' : '') + label(min)],
    textStyle: { color: palette.muted, fontSize: 11 },
    inRange: { color: [...palette.ramp] },
    hoverLink: false,
    right: 0,
    top: 'middle',
    itemWidth: 12,
    itemHeight: 120,
  };
}
