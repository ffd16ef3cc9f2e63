import type { Dimension } from '../describe/parameters.ts';
import type { Look } from './chart.ts';
import type { Scale } from './marks.ts';
import { numberAxis, unitFor, type Axis } from './parts.ts';
import { shorten } from './text.ts';

/** Numbers at their true distances, and anything else in even steps. Its `at` takes an index in `levels`. */
export function parameterScale(look: Look, dimension: Dimension): Scale {
  const { name, numbers } = dimension;
  if (!numbers) return levelScale(look, dimension);
  const unit = unitFor(numbers);
  const drawn = numbers.map((value) => value / unit);
  const [least, middle, greatest] = [drawn[0], drawn[(drawn.length - 1) >> 1], drawn.at(-1)!];
  // Values such as 0.001, 0.01, 0.1 and 1 would crowd at one end.
  const log = least > 0 && greatest >= 30 * least && greatest >= 5 * middle;
  const title = shorten(name, 40) + (log ? ' (log scale)' : '');
  const leastStep = numbers.every(Number.isInteger) ? 1 : undefined;
  return {
    axis: numberAxis(
      look,
      title,
      log ? { unit, log, min: least / 1.2, max: greatest * 1.2 } : { unit, leastStep },
    ),
    at: (place) => drawn[place],
  };
}

export function levelScale({ palette }: Look, { name, levels }: Dimension): Scale {
  const axis: Axis = {
    type: 'category',
    // Numbers, since ECharts would merge or misread some names.
    data: levels.map((_, place) => String(place)),
    name: shorten(name, 40),
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: palette.muted },
    axisTick: { show: false },
    axisLine: { show: false },
    axisLabel: { color: palette.muted, formatter: (place) => shorten(levels[Number(place)], 18) },
  };
  return { axis, at: (place) => place };
}
