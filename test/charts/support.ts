import { init } from 'echarts/core';
import '../../core/charts/engine.ts';
import { LIGHT } from '../../core/charts/palette.ts';
import { rankRecorded } from '../../core/selection/recorded.ts';
import { selectionSchema } from '../../core/spec/selection.ts';

export const LOOK = { palette: LIGHT, width: 900 };

/** Markup, ECharts' rich text, its templates, a replacement pattern, and keys of every object. */
export const HOSTILE = [
  '<img src=x onerror=alert(1)>',
  '{a|b}',
  '{c}',
  '$& "q" \'r\'',
  '__proto__',
  'constructor',
  ']]>&amp;',
];

/** Design k gives k + 1 times the same forty values. */
export function rankingOf(names, settings = {}, scale = 1) {
  const designs = names.map((name, design) => ({
    name,
    values: Float64Array.from({ length: 40 }, (_, run) => scale * (design + 1) * Math.sin(run + 1)),
  }));
  return rankRecorded(designs, selectionSchema.parse(settings), { next: 1000 });
}

export function unescape(markup) {
  return markup.replace(
    /&(#\d+|\w+);/g,
    (_, name) => ({ lt: '<', gt: '>', amp: '&', quot: '"' })[name] ?? String.fromCharCode(name.slice(1)),
  );
}

export function textsOf(svg) {
  return [...svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) => unescape(text).trim());
}

/** Where ECharts itself puts these points. */
export function pixelsOf(chart, width, points) {
  const instance = init(null, null, { renderer: 'svg', ssr: true, width, height: chart.height });
  instance.setOption(chart.option);
  const pixels = points.map((point) => instance.convertToPixel('grid', point));
  instance.dispose();
  return pixels;
}
