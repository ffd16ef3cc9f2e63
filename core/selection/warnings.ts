import { edgeWarning } from '../describe/grid-edge.ts';
import type { Warning } from '../errors.ts';
import { formatConfidence, formatCount, plural } from '../format.ts';
import { byRatio, usesApcs } from '../spec/selection.ts';
import { normalCdf } from '../stats/distributions.ts';
import type { Observations } from './observations.ts';
import { METRIC_TABLE } from './metrics/index.ts';
import { relativeNoiseOf } from './metrics/relative-noise.ts';
import type { Findings, Decision } from './procedure.ts';
import { contestOf } from './procedures/robust/contest.ts';
import { riskOf } from './procedures/robust/risk.ts';
import { trackingWarnings } from './tracking.ts';
import type { Ranking } from './types.ts';
import { listItems, listNames } from './wording.ts';

/** The default procedure's confidence is "far lower" by this much. */
const FAR_LOWER = 0.3;
/** How often truly Gaussian runs may be called heavy-tailed. */
const FALSE_ALARMS = 0.001;
/** Below about this size, a value's square is lost to rounding. */
const SMALLEST_VALUE = 1e-150;

export function warningsOf(
  ranking: Ranking,
  observed: Observations,
  { picks }: Decision,
  findings: Findings,
): Warning[] {
  const { problem, designs } = observed;
  const { procedure, rareEvents } = problem.settings;
  const ignoresWait = procedure !== 'robust' && rareEvents && rareEvents.bad + rareEvents.good > 0;
  const messages = {
    'failed-runs': failedRuns(ranking, problem.designs),
    'no-values': noValues(ranking, problem.designs),
    'tiny-values': tinyValues(observed),
    'heavy-tails': heavyTails(observed, ranking.confidence),
    'rare-events-ignored':
      ignoresWait &&
      `"${procedure}" does not wait for rare events, so setting them has no effect; the procedure "robust" does.`,
  };
  const mayExtend =
    ranking.status !== 'running' &&
    procedure !== 'robust-1' &&
    problem.searchable !== false &&
    !problem.sampled;
  const edge = mayExtend && edgeWarning(ranking);
  return [
    ...Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : [])),
    ...(findings.warnings ?? []),
    ...(picks.length > 0
      ? trackingWarnings(
          problem,
          designs.map(({ tracking }) => tracking),
          picks[0],
        )
      : []),
    ...(edge ? [edge] : []),
  ];
}

function failedRuns({ designs }: Ranking, given: readonly string[]): string | null {
  const places = new Map(given.map((name, place) => [name, place]));
  const counts = designs
    .filter(({ failedRuns }) => failedRuns > 0)
    .sort((a, b) => (places.get(a.name) ?? -1) - (places.get(b.name) ?? -1))
    .map(
      ({ name, runs, failedRuns }) =>
        `${formatCount(failedRuns)} of ${plural(runs + failedRuns, 'run')} of "${name}"`,
    );
  if (counts.length === 0) return null;
  return `${listItems(counts)} failed. Failed runs are left out, which flatters a design that fails on its hard cases.`;
}

function noValues({ designs }: Ranking, entrants: readonly string[]): string | null {
  const names = designs.slice(entrants.length).flatMap(({ name, dropped }) => (dropped ? [] : [name]));
  if (names.length === 0) return null;
  return `${listNames(names)} gave next to no values for an output that the question uses, and so could not be ranked.`;
}

function tinyValues({ measures, samples }: Observations): string | null {
  const tiny = measures.find(({ metric }, index) => {
    const sizes = samples[index].map(
      ({ standing: { mean, variance } }) => Math.abs(mean ?? 0) + Math.sqrt(variance ?? 0),
    );
    return (
      !METRIC_TABLE[metric].isCounted &&
      sizes.some((size) => size > 0) &&
      sizes.every((size) => size < SMALLEST_VALUE)
    );
  });
  if (!tiny) return null;
  return `The values of "${tiny.output}" are below ${SMALLEST_VALUE} in size, where their noise is lost to rounding, so this result cannot be trusted. Give them in a smaller unit, or as logarithms.`;
}

function heavyTails(observed: Observations, confidence: number): string | null {
  const { procedure } = observed.problem.settings;
  if (procedure.startsWith('robust') || observed.isSummary || observed.designs.length < 2) return null;
  const robustConfidence = riskOf(contestOf(observed)).confidence;
  const advice = `On the same runs the default procedure, "robust", is ${formatConfidence(robustConfidence)} sure; use it for a confidence that holds.`;
  if (contradictsGaussian(observed)) {
    return `The runs have heavier tails than the Gaussian that "${procedure}" assumes, so its confidence is too high. ${advice}`;
  }
  if (!usesApcs(procedure) || confidence - robustConfidence < FAR_LOWER) return null;
  return `APCS assumes Gaussian errors and ignores stopping at a lucky moment, and these runs are too few to bear it out. ${advice}`;
}

function contradictsGaussian({ problem, standings }: Observations): boolean {
  const total = standings.reduce((sum, { scores }) => sum + scores, 0);
  const isTooFar = (deviations: number): boolean => 2 * total * normalCdf(-deviations) < FALSE_ALARMS;
  if (!byRatio(problem.settings)) {
    return standings.some(
      ({ spread, above, below }) => spread > 0 && isTooFar(Math.max(above, below) / spread),
    );
  }
  // A squared Gaussian error has a relative variance of 2, and its estimate a variance of 24 / n.
  const { variance, reach } = relativeNoiseOf(standings);
  return total > 0 && (variance > 2 + 4 * Math.sqrt(24 / total) || isTooFar(Math.sqrt(1 + reach)));
}
