import type { SeriesOption } from 'echarts';
import { showsBothFigures } from '../describe/answer.ts';
import { waitNote, waitsOf } from '../describe/waiting.ts';
import { formatConfidence, formatPercent, plural } from '../format.ts';
import type { TracePoint } from '../selection/types.ts';
import { usesApcs, type SelectionSettings } from '../spec/selection.ts';
import type { Chart, Look } from './chart.ts';
import {
  canvas,
  countAxis,
  curve,
  DIAMOND,
  guide,
  legend,
  legendRows,
  percentAxis,
  tooltip,
  type Axis,
  type Point,
} from './parts.ts';
import { noteOf, tip, type TipRow } from './text.ts';

export interface Convergence {
  trace: TracePoint[];
  /** In the spec's order, as the trace counts them. */
  designs: readonly { name: string }[];
  selection: Pick<SelectionSettings, 'procedure' | 'confidence' | 'metric' | 'goal' | 'keep' | 'constraints'>;
  /** The runs that went to the wait for rare events alone. */
  waited?: number;
}

/** A trace this long no longer has a point for every batch. */
const THINNED_FROM = 200;

/** From the first run to the last, which leaves no empty stretch at either end. */
export function runsAxis(look: Look, name: string, runs: number[], log = false): Axis {
  const max = runs.reduce((most, count) => Math.max(most, count), 2);
  const min = runs.reduce((least, count) => Math.min(least, count), max / 2);
  return countAxis(look, name, { log, max, ...(log && { min: Math.max(1, min) }) });
}

export function leaderChanges(trace: TracePoint[]): TracePoint[] {
  return trace.filter(({ leader }, at) => at > 0 && leader !== trace[at - 1].leader);
}

export function convergenceChart(
  { trace, designs, selection, waited }: Convergence,
  look: Look,
  { log = false } = {},
): Chart {
  const { palette } = look;
  const isApcs = usesApcs(selection.procedure);
  const own = isApcs ? 'APCS' : 'Confidence';
  const hasBoth = showsBothFigures(selection);
  const isContest = selection.goal !== 'estimate';
  const changes = isContest ? leaderChanges(trace) : [];
  const along = (points: TracePoint[], figure: 'confidence' | 'apcs'): Point[] =>
    points.map((point) => [point.runs, point[figure]]);
  const target = selection.confidence;
  const series: SeriesOption[] = [
    {
      ...curve(own, along(trace, 'confidence'), palette.accent, { width: 2.25 }),
      z: 3,
      areaStyle: { opacity: 0.07 },
      ...(target !== null && { markLine: guide(look, { yAxis: target }, `Target ${formatPercent(target)}`) }),
    },
    ...(hasBoth ? [curve('APCS (published)', along(trace, 'apcs'), palette.series[1], { width: 1.5 })] : []),
    ...waitSeries(trace, look),
  ];
  if (isContest) {
    series.push({
      type: 'scatter',
      name: 'New leader',
      data: along(changes, 'confidence'),
      symbol: DIAMOND,
      symbolSize: 9,
      z: 4,
      itemStyle: { color: palette.text, borderColor: palette.surface, borderWidth: 1, opacity: 1 },
    });
  }
  const names = series.map(({ name }) => String(name));
  const last = trace.at(-1);
  const lead =
    changes.length === 0
      ? 'The lead never changed'
      : `The lead changed ${plural(changes.length, 'time')}, last after ${plural(changes.at(-1)!.runs, 'run')}`;
  const isThinned = last && last.runs > THINNED_FROM && last.runs > trace.length;
  const notes = [
    waitNote(trace, waited),
    isThinned && isContest && `Thinned to ${plural(trace.length, 'point')}, so a brief lead may be missed.`,
  ];
  return {
    title: `${own} against runs`,
    caption: 'How sure the answer was as the runs came in.',
    summary: last
      ? `${own} stands at ${formatConfidence(last.confidence)} after ${plural(last.runs, 'run')}.${isContest ? ` ${lead}.` : ''}`
      : 'No runs yet.',
    note: noteOf(notes),
    height: 290,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look),
      xAxis: runsAxis(
        look,
        'Runs over all designs',
        trace.map(({ runs }) => runs),
        log,
      ),
      yAxis: percentAxis(look, '', { min: 0, max: 1 }),
      tooltip: tooltip(look, 'axis', ([{ value }]) => {
        const point = trace.find(({ runs }) => runs === value[0])!;
        const published: TipRow[] = hasBoth
          ? [['APCS', formatConfidence(point.apcs), palette.series[1]]]
          : [];
        const leader = isContest ? designs[point.leader]?.name : undefined;
        return tip(`After ${plural(point.runs, 'run')}`, [
          [own, formatConfidence(point.confidence), palette.accent],
          ...published,
          ...(point.waitingRuns ? [['Still to wait', plural(point.waitingRuns, 'run')] as TipRow] : []),
          ...(leader === undefined
            ? []
            : [[changes.includes(point) ? 'New leader' : 'Leader', leader] as TipRow]),
        ]);
      }),
      series,
    },
  };
}

/** Shades the runs that went to the wait alone. Its empty series gives the legend an entry. */
function waitSeries(trace: TracePoint[], { palette }: Look): SeriesOption[] {
  const waits = waitsOf(trace);
  if (waits.length === 0) return [];
  const color = palette.series[2];
  return [
    {
      type: 'scatter',
      name: 'Waiting for rare events',
      data: [],
      symbol: 'rect',
      itemStyle: { color, opacity: 0.35 },
      markArea: {
        silent: true,
        itemStyle: { color, opacity: 0.16 },
        data: waits.map(([from, to]) => [{ xAxis: from }, { xAxis: to }]),
      },
    },
  ];
}
