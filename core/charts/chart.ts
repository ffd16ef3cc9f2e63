import type { EChartsOption } from 'echarts';
import type { Palette } from './palette.ts';

/** Where a chart will be drawn. */
export interface Look {
  palette: Palette;
  /** In pixels. Long names and equal axis scales depend on it. */
  width: number;
}

export interface Chart {
  title: string;
  /** How to read it, in a line under the title. */
  caption?: string;
  /** What it shows, for those who cannot see it. */
  summary: string;
  /** What was left out, if anything was. */
  note?: string;
  height: number;
  option: EChartsOption;
}

/** A chart that is yet to learn its theme and width. The window, saved files and reports all draw from one. */
export type Drawing = (look: Look) => Chart;
