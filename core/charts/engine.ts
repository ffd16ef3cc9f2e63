import { BarChart, CustomChart, HeatmapChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  GridComponent,
  LegendPlainComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from 'echarts/components';
import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import type { Chart, Drawing } from './chart.ts';
import { LIGHT } from './palette.ts';
import { escapeMarkup, shorten } from './text.ts';

/** The only parts of ECharts that are bundled. */
use([
  BarChart,
  CustomChart,
  HeatmapChart,
  LineChart,
  ScatterChart,
  GridComponent,
  LegendPlainComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
  SVGRenderer,
]);

/** Without a browser, ECharts measures text by these fonts' widths. */
const PAPER_FONT = 'Arial, Helvetica, sans-serif';

export function withFont({ option }: Chart, fontFamily: string): Chart['option'] {
  return { ...option, textStyle: { ...option.textStyle, fontFamily } };
}

/** The plot alone, for a chart that was drawn at this width. */
export function plotSvg(chart: Chart, width: number): string {
  const instance = init(null, null, { renderer: 'svg', ssr: true, width, height: chart.height });
  try {
    instance.setOption({ ...withFont(chart, PAPER_FONT), tooltip: undefined });
    // The style sheet holds only hover effects, which would promise a response that a file cannot give.
    return instance.renderToSVGString().replace(/<style\b[^]*?<\/style>/, '');
  } finally {
    instance.dispose();
  }
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

/** A file that stands alone: on white in any theme, with its title and its note. */
export function pictureOf(draw: Drawing, plotWidth = 880): Picture {
  const chart = draw({ palette: LIGHT, width: plotWidth });
  const margin = 20;
  const letters = Math.floor(plotWidth / 5.8);
  const captions = wrap(chart.caption ?? '', letters);
  const notes = wrap(chart.note ?? '', letters);
  const top = 50 + 16 * captions.length;
  const width = plotWidth + 2 * margin;
  const height = top + chart.height + 16 * notes.length + margin;
  const small = (lines: string[], y: number): string[] =>
    lines.map(
      (line, at) =>
        `<text x="${margin}" y="${y + 16 * at}" font-size="12" fill="${LIGHT.muted}">${escapeMarkup(line)}</text>`,
    );
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${PAPER_FONT}" role="img">`,
    `<title>${escapeMarkup(shorten(chart.summary, 1000))}</title>`,
    `<rect width="${width}" height="${height}" fill="${LIGHT.surface}"/>`,
    `<text x="${margin}" y="32" font-size="16" font-weight="bold" fill="${LIGHT.text}">${escapeMarkup(shorten(chart.title, 100))}</text>`,
    ...small(captions, 52),
    `<g transform="translate(${margin} ${top})">${plotSvg(chart, plotWidth)}</g>`,
    ...small(notes, top + chart.height + 16),
    '</svg>',
  ].join('\n');
  return { svg, width, height };
}

function wrap(text: string, letters: number): string[] {
  const lines = shorten(text, 1000).match(
    new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S{${letters}}`, 'gu'),
  );
  return lines ?? [];
}
