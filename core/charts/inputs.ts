import type { ScatterSeriesOption } from 'echarts';
import type { DrawnRun, DrawnRuns } from '../describe/inputs.ts';
import { digitsFor, formatCount, formatNumber, plural } from '../format.ts';
import type { Chart, Look } from './chart.ts';
import { canvas, DIAMOND, legend, legendRows, numberAxis, tooltip, TRIANGLE, unitFor } from './parts.ts';
import { noteOf, shorten, tip, type TipRow } from './text.ts';

const HEIGHT = 380;
/** The ends of the classes of scores, from the best runs to the worst 5%. */
const CLASS_ENDS = [0, 0.25, 0.5, 0.75, 0.95, 1];
const BINS = 6;

interface Outcome {
  name: string;
  runs: DrawnRun[];
  color: string;
  symbol: string;
}

type Scored = DrawnRun & { score: number };

/** Two of the inputs against each other, or the score against one. */
export function inputsChart(drawn: DrawnRuns, look: Look, axes = tellingAxes(drawn)): Chart {
  const { design, scoreName, columns, runs, totalRuns } = drawn;
  const outcomes = outcomesOf(drawn, look).filter((outcome) => outcome.runs.length > 0);
  const [across, up] = axes;
  const floor = Math.min(...runs.map(({ score }) => score ?? Infinity));
  const placeOf = ({ inputs, score }: DrawnRun): number[] => [
    inputs[across],
    up === undefined ? (score ?? floor) : inputs[up],
  ];
  const units = [0, 1].map((side) => unitFor(runs.map((run) => placeOf(run)[side])));
  const [xName, yName] = [columns[across], up === undefined ? scoreName : columns[up]];
  const names = outcomes.map(({ name, runs: own }) => `${name} (${plural(own.length, 'run')})`);
  const size = runs.length > 300 ? 6 : 8;
  const series = outcomes.map(({ runs: own, color, symbol }, at): ScatterSeriesOption => ({
    type: 'scatter',
    name: names[at],
    data: own.map((run) => placeOf(run).map((value, side) => value / units[side])),
    color,
    symbol,
    symbolSize: symbol === 'circle' ? size : size + 3,
    itemStyle: { opacity: 0.9 },
    progressive: 0,
  }));
  const notes = [
    runs.length < totalRuns && `The first ${formatCount(runs.length)} of its ${plural(totalRuns, 'run')}.`,
    columns.length > axes.length &&
      `It shows 2 of the ${plural(columns.length, 'input')}; the rest varied too.`,
  ];
  return {
    title: 'Drawn inputs and their outcomes',
    caption: `Each mark is a run of “${shorten(design, 80)}”, coloured by its ${shorten(scoreName, 40)}.`,
    summary: `${plural(runs.length, 'run')} of ${design}, by ${xName} and ${yName}: ${names.join('; ')}.`,
    note: noteOf(notes),
    height: HEIGHT,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look),
      xAxis: numberAxis(look, shorten(xName, 60), { unit: units[0] }),
      yAxis: numberAxis(look, shorten(yName, 45), { unit: units[1] }),
      tooltip: tooltip(look, 'item', ([{ seriesIndex, dataIndex }]) => {
        const { run, score, inputs } = outcomes[seriesIndex].runs[dataIndex];
        const shown = axes.map((axis): TipRow => [columns[axis], formatNumber(inputs[axis], 6)]);
        return tip(`Run ${run}`, [[scoreName, score === null ? 'failed' : formatNumber(score)], ...shown]);
      }),
      series,
    },
  };
}

/** From the best to the worst, which are drawn last and differ in shape too. */
function outcomesOf({ runs, scoreName, worstEnd, threshold }: DrawnRuns, { palette }: Look): Outcome[] {
  const sign = worstEnd === 'highest' ? 1 : -1;
  const scored = runs
    .filter((run): run is Scored => run.score !== null)
    .sort((a, b) => sign * (a.score - b.score));
  const label = shorten(scoreName, 24);
  const classes = threshold ? splitAt(scored, threshold, label, worstEnd) : classesOf(scored);
  const calm = classes.length > 2 ? palette.ramp.slice(1) : [palette.ramp[2]];
  return [
    ...classes.map((outcome, at) =>
      at > 0 && at === classes.length - 1
        ? { ...outcome, color: palette.bad, symbol: DIAMOND }
        : { ...outcome, color: calm[at], symbol: 'circle' },
    ),
    {
      name: 'No result',
      runs: runs.filter(({ score }) => score === null),
      color: palette.text,
      symbol: TRIANGLE,
    },
  ];
}

function splitAt(
  scored: Scored[],
  { side, value }: NonNullable<DrawnRuns['threshold']>,
  label: string,
  worstEnd: DrawnRuns['worstEnd'],
): Pick<Outcome, 'name' | 'runs'>[] {
  const isBeyond = ({ score }: Scored): boolean => (side === 'above' ? score > value : score < value);
  const halves = [
    {
      name: `${label} ${side === 'above' ? '≤' : '≥'} ${value}`,
      runs: scored.filter((run) => !isBeyond(run)),
    },
    { name: `${label} ${side === 'above' ? '>' : '<'} ${value}`, runs: scored.filter(isBeyond) },
  ];
  return (side === 'above') === (worstEnd === 'highest') ? halves : halves.reverse();
}

/** By rank, so that a few wild scores do not wash out the rest. Equal scores stay together. */
function classesOf(scored: Scored[]): Pick<Outcome, 'name' | 'runs'>[] {
  const distinct = [...new Set(scored.map(({ score }) => score))];
  const lasts =
    distinct.length < CLASS_ENDS.length
      ? distinct
      : CLASS_ENDS.slice(1).map((share) => scored[Math.ceil(share * scored.length) - 1].score);
  const ends = [0, ...new Set(lasts.map((last) => scored.findLastIndex(({ score }) => score === last) + 1))];
  const gaps = ends
    .slice(2)
    .map((end, at) => Math.abs(scored[end - 1].score - scored[ends[at + 1] - 1].score));
  // Enough to tell the classes apart, even far from zero.
  const digits = digitsFor(distinct[0] ?? 0, Math.min(...gaps)) - 1;
  return ends.slice(1).map((end, at) => {
    const runs = scored.slice(ends[at], end);
    const span = [runs[0].score, runs[runs.length - 1].score].sort((a, b) => a - b);
    return { name: [...new Set(span.map((score) => formatNumber(score, digits)))].join(' to '), runs };
  });
}

/** The two inputs over whose range the scores' ranks change most, in their own order. */
export function tellingAxes({ columns, runs }: DrawnRuns): number[] {
  const scores = runs.map(({ score }) => score ?? Infinity);
  const sorted = scores.toSorted((a, b) => (a < b ? -1 : Number(a > b)));
  const ranks = scores.map(
    (score) => (sorted.indexOf(score) + sorted.lastIndexOf(score) + 1 - runs.length) / 2,
  );
  const influences = columns.map((_, axis) => {
    const sums = new Array<number>(BINS).fill(0);
    const order = [...runs.keys()].sort((a, b) => runs[a].inputs[axis] - runs[b].inputs[axis]);
    for (const [place, run] of order.entries()) sums[Math.floor((BINS * place) / runs.length)] += ranks[run];
    return sums.reduce((total, sum) => total + sum * sum, 0);
  });
  return [...columns.keys()]
    .sort((a, b) => influences[b] - influences[a])
    .slice(0, 2)
    .sort((a, b) => a - b);
}
