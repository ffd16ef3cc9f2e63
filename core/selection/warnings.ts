import type { Warning } from '../errors.ts';
import { formatConfidence, formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import { toleranceOf, usesApcs } from '../spec/selection.ts';
import { normalCdf } from '../stats/distributions.ts';
import { noisesOf } from './procedures/legacy/noise.ts';
import type { Field, Opinion } from './procedure.ts';
import { byRatio, signOf } from './standing.ts';
import { listItems } from './wording.ts';

const MOST_TRACK_LOSS = 0.1;
/** The default procedure's confidence is "far lower" by this much. */
const FAR_LOWER = 0.3;
/** How often truly Gaussian runs may be called heavy-tailed. */
const FALSE_ALARMS = 0.001;

export function warningsOf(field: Field, opinion: Opinion, robustConfidence: number): Warning[] {
  const messages = {
    'failed-runs': failedRuns(field),
    'heavy-tails': heavyTails(field, opinion, robustConfidence),
    'track-loss': trackLoss(field, opinion.leader),
    'tracked-winner': trackedWinner(field, opinion.leader),
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

function failedRuns({ problem, standings }: Field): string | null {
  const counts = standings.flatMap(({ runs, failedRuns }, design) =>
    failedRuns > 0
      ? [`${formatCount(failedRuns)} of ${plural(runs + failedRuns, 'run')} of "${problem.designs[design]}"`]
      : [],
  );
  if (counts.length === 0) return null;
  return `${listItems(counts)} failed. Failed runs are left out, which flatters a design that fails on its hard cases.`;
}

function heavyTails(field: Field, { confidence }: Opinion, robustConfidence: number): string | null {
  const { procedure } = field.problem.settings;
  if (procedure.startsWith('robust') || field.isSummary) return null;
  const advice = `On the same runs the default procedure, "robust", is ${formatConfidence(robustConfidence)} sure; use it for a confidence that holds.`;
  if (contradictsGaussian(field)) {
    return `The runs have heavier tails than the Gaussian that "${procedure}" assumes, so its confidence is too high. ${advice}`;
  }
  if (!usesApcs(procedure) || confidence - robustConfidence < FAR_LOWER) return null;
  return `APCS assumes Gaussian errors and ignores stopping at a lucky moment, and these runs are too few to bear it out. ${advice}`;
}

function contradictsGaussian({ problem, standings }: Field): boolean {
  const total = standings.reduce((sum, { scores }) => sum + scores, 0);
  const isTooFar = (deviations: number): boolean => 2 * total * normalCdf(-deviations) < FALSE_ALARMS;
  if (!byRatio(problem.settings)) {
    return standings.some(
      ({ spread, above, below }) => spread > 0 && isTooFar(Math.max(above, below) / spread),
    );
  }
  // A squared Gaussian error has a relative variance of 2, and its estimate a variance of 24 / n.
  const { pooledVariance, above } = noisesOf(problem, standings, 0)[0];
  return pooledVariance > 2 + 4 * Math.sqrt(24 / total) || isTooFar(Math.sqrt(1 + above.borrowed));
}

function trackLoss({ problem, standings }: Field, leader: number): string | null {
  const loss = standings[leader].tracking?.loss ?? 0;
  if (loss <= MOST_TRACK_LOSS) return null;
  return `Even the best design, "${problem.designs[leader]}", loses ${formatPercent(loss)} of its tracks, so the ranking reflects track loss more than accuracy. Check the clutter density, the gate and lossDistance.`;
}

/** Another design is clearly better while tracked: by three standard errors, and by more than the tolerance. */
function trackedWinner({ problem, standings }: Field, leader: number): string | null {
  const { settings, designs } = problem;
  const own = standings[leader].tracking;
  if (!own?.level) return null;
  const sign = signOf(settings);
  const slack = own.level * ((1 + (byRatio(settings) ? toleranceOf(settings) : 0)) ** 2 - 1);
  const deviations = 3 + Math.log10(standings.length) / 2;
  let winner = leader;
  let best = own.level;
  for (const [design, { tracking, runs }] of standings.entries()) {
    if (!tracking?.level || runs < 10 || sign * tracking.level >= sign * best) continue;
    const lead = sign * (own.level - tracking.level);
    if (lead > Math.max(slack, deviations * Math.hypot(own.error, tracking.error))) {
      [winner, best] = [design, tracking.level];
    }
  }
  if (winner === leader) return null;
  return `While its tracks hold, "${designs[winner]}" does better than "${designs[leader]}" (RMS ${formatNumber(Math.sqrt(best))} against ${formatNumber(Math.sqrt(own.level))}). The ranking turns on lost tracks, and so on lossDistance.`;
}
