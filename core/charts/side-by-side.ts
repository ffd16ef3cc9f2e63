import type { SeriesOption } from 'echarts';
import { numberOf } from '../describe/comparison.ts';
import { formatWithInterval, quantitiesOf } from '../describe/quantities.ts';
import { designRowsOf, type Ranked } from '../describe/side-by-side.ts';
import type { Chart, Look } from './chart.ts';
import { designRows, intervalSeries, leadingNote, MOST_ROWS, spoken } from './design-rows.ts';
import { quantityScale } from './marks.ts';
import { DIAMOND, TRIANGLE } from './parts.ts';
import { noteOf, type TipRow } from './text.ts';

const SYMBOLS = ['circle', DIAMOND, TRIANGLE, 'path://M0 0L9 0L9 9L0 9Z'];
const MOST_RESULTS = 8;
/** Between the marks of one design, in pixels. */
const STEP = 10;

/** One quantity, by its label, in each result that holds it. */
export function sideBySideChart(all: Ranked[], label: string, look: Look): Chart {
  const holding = all.flatMap((result) => {
    const quantity = quantitiesOf(result.ranking).find((own) => own.label === label);
    return quantity ? { result, quantity, name: `#${numberOf(result)} ${result.name}` } : [];
  });
  const sides = holding.slice(0, MOST_RESULTS);
  const allRows = designRowsOf(sides.map(({ result }) => result));
  const rows = allRows.slice(0, Math.min(MOST_ROWS, Math.floor((3 * MOST_ROWS) / sides.length)));
  const scale = quantityScale(
    look,
    sides[0].quantity,
    rows.flatMap(({ entries: [first] }) => first ?? []),
  );
  const series = sides.flatMap(({ quantity, name }, at): SeriesOption[] => {
    const figures = rows.map(({ entries }) => entries[at] && quantity.of(entries[at]));
    const [color, shift] = [look.palette.series[at], STEP * (at - (sides.length - 1) / 2)];
    return [
      {
        type: 'scatter',
        name,
        data: figures.map((figure, row) => [scale.at(figure?.estimate ?? NaN), row]),
        symbol: SYMBOLS[at % SYMBOLS.length],
        symbolOffset: [0, shift],
        symbolSize: 9,
        itemStyle: { color, opacity: 1 },
      },
      // Under the same name, so that the legend hides both.
      {
        ...intervalSeries(
          figures.map((figure) => figure?.interval?.map(scale.at)),
          () => color,
          shift,
        ),
        name,
      },
    ];
  });
  const describe = (row: number): TipRow[] =>
    sides.map(({ result, quantity }, at) => {
      const design = rows[row].entries[at];
      return [
        `#${numberOf(result)}`,
        design ? formatWithInterval(quantity, design) : '–',
        look.palette.series[at],
      ];
    });
  const notes = [
    leadingNote(rows.length, allRows.length),
    sides.length < all.length && `It shows ${sides.length} of the ${all.length} results.`,
  ];
  return {
    title: `${label}, side by side`,
    caption: 'Each design’s estimate and interval in each result.',
    summary: `${label} of ${spoken(
      [...rows.keys()],
      (row) =>
        `${rows[row].name}: ${describe(row)
          .map(([number, text]) => `${number} ${text}`)
          .join(', ')}`,
    )}`,
    note: noteOf(notes),
    ...designRows(look, {
      names: rows.map(({ name }) => name),
      axis: scale.axis,
      series,
      legend: sides.map(({ name }) => name),
      rowHeight: 12 + STEP * sides.length,
      describe,
    }),
  };
}
