import type { EChartsOption } from 'echarts';
import { formatNumber } from '../format.ts';
import type { Look } from './chart.ts';
import { numberAxis, tooltip, type Point } from './parts.ts';
import { tip } from './text.ts';

export interface Bounds {
  x: [low: number, high: number];
  y: [low: number, high: number];
}

export interface PlaneSettings {
  height: number;
  names?: [x: string, y: string];
  legendRows?: number;
}

const MARGINS = { left: 64, right: 22, top: 12, bottom: 44 };
const ROOM = 1.1;
const PIXELS_A_TICK = 50;

export function boundsOf(points: Iterable<readonly number[]>): Bounds {
  const bounds: Bounds = { x: [Infinity, -Infinity], y: [Infinity, -Infinity] };
  for (const [x, y] of points) {
    bounds.x = [Math.min(bounds.x[0], x), Math.max(bounds.x[1], x)];
    bounds.y = [Math.min(bounds.y[0], y), Math.max(bounds.y[1], y)];
  }
  return bounds.x[0] <= bounds.x[1] ? bounds : { x: [-1, 1], y: [-1, 1] };
}

/** Axes that hold `bounds`, on which a unit is as long across as it is up, so that a circle looks round. */
export function equalAxes(
  look: Look,
  bounds: Bounds,
  { height, names = ['x', 'y'], legendRows = 0 }: PlaneSettings,
): Pick<EChartsOption, 'grid' | 'xAxis' | 'yAxis'> {
  const top = MARGINS.top + 24 * legendRows;
  const across = Math.max(1, look.width - MARGINS.left - MARGINS.right);
  const up = Math.max(1, height - top - MARGINS.bottom);
  const needed = Math.max((bounds.x[1] - bounds.x[0]) / across, (bounds.y[1] - bounds.y[0]) / up);
  const unitsAPixel = ROOM * needed || Math.max(1, Math.abs(bounds.x[0]), Math.abs(bounds.y[0])) / up;
  const step = roundStep(PIXELS_A_TICK * unitsAPixel);
  const about = ([low, high]: Point, pixels: number): { min: number; max: number; step: number } => ({
    min: (low + high - pixels * unitsAPixel) / 2,
    max: (low + high + pixels * unitsAPixel) / 2,
    step,
  });
  return {
    // The margins are fixed, since any give in them would change one scale and not the other.
    grid: { ...MARGINS, top, outerBoundsMode: 'none', show: true, borderColor: look.palette.axis },
    xAxis: numberAxis(look, names[0], about(bounds.x, across)),
    yAxis: { ...numberAxis(look, names[1], about(bounds.y, up)), nameGap: 48 },
  };
}

export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** A closed line round (z − center)ᵀ·covariance⁻¹·(z − center) = threshold. */
export function ellipseOutline(
  [x, y]: readonly number[],
  [[xx, xy], [, yy]]: number[][],
  threshold: number,
  steps = 64,
): Point[] {
  const first = Math.sqrt(threshold * xx);
  const shared = first > 0 ? (threshold * xy) / first : 0;
  const second = Math.sqrt(Math.max(0, threshold * yy - shared * shared));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / steps;
    return [x + first * Math.cos(angle), y + shared * Math.cos(angle) + second * Math.sin(angle)];
  });
}

export function positionTooltip(look: Look): EChartsOption['tooltip'] {
  return tooltip(look, 'item', ([{ seriesName, value }]) =>
    tip(seriesName, [
      ['x', formatNumber(value[0], 6)],
      ['y', formatNumber(value[1], 6)],
    ]),
  );
}
