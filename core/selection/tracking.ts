import type { Warning } from '../errors.ts';
import { formatNumber, formatPercent } from '../format.ts';
import { outputOf, type Run } from '../simulation/run.ts';
import type { OutputTable } from '../spec/outputs.ts';
import { byRatio, toleranceOf } from '../spec/selection.ts';
import { Moments } from '../stats/moments.ts';
import { signOf } from './standing.ts';
import type { Problem, RankedDesign } from './types.ts';

const MOST_TRACK_LOSS = 0.1;

/** A design's `trackLoss` and `rmsWhileTracked`. This file is all that a selection knows of the tracker. */
export class Tracking {
  runs = 0;
  private lostShares = 0;
  private readonly squares = new Moments();
  private readonly isTracker: boolean;

  constructor(table?: OutputTable) {
    this.isTracker = table?.known.errorWhileTracked?.rmsOnly ?? false;
  }

  add({ outputs, trackLoss, trackedCount = 0, trackedSquares = 0 }: Run): void {
    if (this.isTracker && outputs) {
      const loss = outputOf(outputs, 'trackLoss');
      const { count, squaredDeviations } = outputOf(outputs, 'errorWhileTracked');
      if (loss.count > 0) this.note(loss.mean, count, squaredDeviations);
    } else if (trackLoss !== undefined) this.note(trackLoss, trackedCount, trackedSquares);
  }

  get loss(): number {
    return this.runs > 0 ? this.lostShares / this.runs : 0;
  }

  /** The mean square while tracked; null if every track was lost at once. */
  get level(): number | null {
    return this.squares.count > 0 ? this.squares.mean : null;
  }

  get error(): number {
    const { count, spread } = this.squares;
    return count > 1 ? spread / Math.sqrt(count) : Infinity;
  }

  fields(): Pick<RankedDesign, 'trackLoss' | 'rmsWhileTracked'> {
    const { runs, loss, level } = this;
    return runs === 0 ? {} : { trackLoss: loss, rmsWhileTracked: level === null ? null : Math.sqrt(level) };
  }

  private note(loss: number, count: number, squares: number): void {
    this.runs++;
    this.lostShares += loss;
    if (count > 0) this.squares.add(squares / count, count);
  }
}

export function trackingWarnings(
  problem: Problem,
  trackings: readonly Tracking[],
  leader: number,
): Warning[] {
  const { output, constraints } = problem.settings;
  const ranksError = output === undefined || output === problem.outputs?.default;
  const messages = {
    'track-loss': output !== 'trackLoss' && trackLoss(problem, trackings[leader].loss, leader, ranksError),
    'tracked-winner': ranksError && !constraints && trackedWinner(problem, trackings, leader),
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

function trackLoss({ designs }: Problem, loss: number, leader: number, ranksError: boolean): string | null {
  if (loss <= MOST_TRACK_LOSS) return null;
  const loses = `"${designs[leader]}", loses ${formatPercent(loss)} of its tracks`;
  return ranksError
    ? `Even the best design, ${loses}, so the ranking reflects track loss more than accuracy. Check the clutter density, the gate and lossDistance.`
    : `The leading design, ${loses}, which the ranked output leaves out. Add a constraint on trackLoss if that matters.`;
}

/** Another design is clearly better while tracked: by three standard errors, and by more than the tolerance. */
function trackedWinner(
  { settings, designs }: Problem,
  trackings: readonly Tracking[],
  leader: number,
): string | null {
  const own = trackings[leader];
  if (!own.level) return null;
  const sign = signOf(settings);
  const slack = own.level * ((1 + (byRatio(settings) ? toleranceOf(settings) : 0)) ** 2 - 1);
  const deviations = 3 + Math.log10(trackings.length) / 2;
  let winner = leader;
  let best = own.level;
  for (const [design, { level, error, runs }] of trackings.entries()) {
    if (!level || runs < 10 || sign * level >= sign * best) continue;
    if (sign * (own.level - level) > Math.max(slack, deviations * Math.hypot(own.error, error))) {
      [winner, best] = [design, level];
    }
  }
  if (winner === leader) return null;
  return `While its tracks hold, "${designs[winner]}" does better than "${designs[leader]}" (RMS ${formatNumber(Math.sqrt(best))} against ${formatNumber(Math.sqrt(own.level))}). The ranking turns on lost tracks, and so on lossDistance.`;
}
