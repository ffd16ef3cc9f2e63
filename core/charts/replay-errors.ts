import { formatCount, formatNumber, plural } from '../format.ts';
import type { Replay } from '../tracking/replay.ts';
import type { Chart, Look } from './chart.ts';
import {
  canvas,
  countAxis,
  curve,
  guide,
  legend,
  legendRows,
  numberAxis,
  tooltip,
  type Point,
} from './parts.ts';
import { THINNED_REPLAY } from './replay.ts';
import { noteOf, tip } from './text.ts';

export interface TargetErrors {
  target: number;
  /** By scan, as the run scores them: a lost track stands at the loss distance. */
  errors: Point[];
  /** The first scan kept at which its track is lost. */
  lostAt: number | null;
  /** Where the run went most wrong: the scan of the loss, or else of the largest error that is scored. */
  worstAt: number;
}

/** The target with the largest squared error comes first. */
export function targetErrors({ scans, lossDistance, warmupScans }: Replay): TargetErrors[] {
  const targets = scans[0].truth.map((_, target) => {
    const errors = scans.map(({ scan, truth, estimates, lost }): Point => {
      const [estimate, [x, y]] = [estimates[target], truth[target]];
      return [scan, lost[target] || !estimate ? lossDistance : Math.hypot(estimate[0] - x, estimate[1] - y)];
    });
    const squares = errors.reduce((sum, [, error]) => sum + error * error, 0);
    const lostAt = scans.find(({ lost }) => lost[target])?.scan ?? null;
    const [peakAt] = errors.reduceRight((peak, point) =>
      point[0] > warmupScans && point[1] > peak[1] ? point : peak,
    );
    return { target, errors, squares, lostAt, worstAt: lostAt ?? peakAt };
  });
  return targets.sort((a, b) => b.squares - a.squares);
}

export function replayErrorChart(replay: Replay, targets: TargetErrors[], frame: number, look: Look): Chart {
  const { series: colors } = look.palette;
  const shown = targets.slice(0, colors.length).sort((a, b) => a.target - b.target);
  const names = shown.map(({ target }) => `Target ${target + 1}`);
  const lost = targets.filter(({ lostAt }) => lostAt !== null).length;
  const notes = [
    shown.length < targets.length &&
      `The ${shown.length} targets with the largest errors, of ${formatCount(targets.length)}.`,
    replay.thinned && THINNED_REPLAY,
  ];
  return {
    title: 'Error by scan',
    caption: `A lost track scores the loss distance, ${formatNumber(replay.lossDistance)}. Scoring starts at scan ${formatCount(replay.warmupScans + 1)}.`,
    summary: `${plural(lost, 'track')} of ${formatCount(targets.length)} lost. Target ${targets[0].target + 1} has the largest error.`,
    note: noteOf(notes),
    height: 240,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look),
      xAxis: countAxis(look, 'Scan', { max: replay.totalScans }),
      yAxis: numberAxis(look, '', { fromZero: true }),
      tooltip: tooltip(look, 'axis', (hovered) =>
        tip(
          `Scan ${hovered[0].value[0]}`,
          hovered.map(({ seriesName, value, color }) => [seriesName, formatNumber(value[1]), color]),
        ),
      ),
      series: shown.map(({ errors }, at) => ({
        ...curve(names[at], errors, colors[at], { width: 1.5 }),
        ...(at === 0 && { markLine: guide(look, { xAxis: replay.scans[frame].scan }, '') }),
      })),
    },
  };
}
