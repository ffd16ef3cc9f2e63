import type { Warning } from '../errors.ts';
import { formatNumber, formatPercent, plural } from '../format.ts';
import type { RankedDesign, Ranking } from '../selection/types.ts';
import type { TrackerSpec } from '../spec/experiment.ts';
import { TRACKER_OUTPUT, WIDE_GATE } from '../spec/tracker-fields.ts';
import type { Scenario } from '../spec/tracker-scenario.ts';
import { createScenarios, foreseeLosses } from './foresight.ts';
import { motionOf } from './motion.ts';
import { sharpestTurn } from './route.ts';
import { tryChange } from './trial.ts';

/** A design that loses this share has lost them all, bar a lucky few. */
const ALL_LOST = 0.99;
/** At the default `lossDistance`, this share already doubles the mean square. */
const NOTABLE_LOSS = 0.005;

/** A trial's runs come to half of an experiment's own at most, unless that has fewer than four times these. */
const LEAST_TRIAL_RUNS = 100;

const TRACKED_QUESTION =
  'To leave that penalty out, ask for the lowest error while tracked among designs that lose at most 1% of tracks: --output errorWhileTracked --metric rms --goal min --require "trackLoss<=0.01".';

/** A possible cause of lost tracks, and the change that would show it. */
interface Suspect {
  code: string;
  cause: string;
  /** Null where it cannot be the cause. */
  cure(scenario: Scenario): { words: string; change: Partial<Scenario> } | null;
}

const GATE: Suspect = {
  code: 'narrow-gate',
  cause: 'The gate is what loses the tracks, by shutting out true measurements',
  cure: ({ gateProbability }) =>
    gateProbability < WIDE_GATE
      ? { words: `a gateProbability of ${WIDE_GATE}`, change: { gateProbability: WIDE_GATE } }
      : null,
};

const CLUTTER: Suspect = {
  code: 'dense-clutter',
  cause: 'Clutter is what loses the tracks',
  cure({ sensors }) {
    const most = Math.max(...sensors.map(({ clutterDensity }) => clutterDensity));
    const thinner = sensors.map((sensor) => ({ ...sensor, clutterDensity: sensor.clutterDensity / 100 }));
    const words = `a hundredth of it, a clutterDensity of ${formatNumber(most / 100)}`;
    return most > 0 ? { words, change: { sensors: thinner } } : null;
  },
};

const stiffFilter = (enough: (scenario: Scenario) => number): Suspect => ({
  code: 'stiff-filter',
  cause: 'The filter expects too little manoeuvre, and so loses the tracks',
  cure(scenario) {
    const filterQ = Number(enough(scenario).toPrecision(1));
    return filterQ > scenario.filterQ
      ? { words: `a filterQ of ${formatNumber(filterQ)}`, change: { filterQ } }
      : null;
  },
});

const SUSPECTS = [GATE, CLUTTER, stiffFilter(({ filterQ }) => 100 * filterQ), stiffFilter(qOfSharpestTurn)];

/** The process noise at which the sharpest corner of any route is a kick of two standard deviations. */
function qOfSharpestTurn({ paths, q, dt, noiseModel }: Scenario): number {
  if (!paths) return q;
  const turn = paths.reduce((most, route) => Math.max(most, sharpestTurn(route)), 0);
  return (turn * turn) / 4 / motionOf(dt, 1, noiseModel).kickVariance;
}

/** Once a ranking has ended, trial runs look for the cause of its lost tracks. */
export function reviewLosses<Result extends Ranking>(spec: TrackerSpec, ranking: Result): Result {
  const foreseen = foreseeLosses(spec);
  const warnings = ranking.warnings.map((warning) => withOffer(warning, ranking));
  const scored = ranking.designs.filter(({ runs, trackLoss }) => runs > 0 && trackLoss !== undefined);
  if (ranking.status === 'running' || scored.length === 0)
    return { ...ranking, warnings: joined(foreseen, warnings) };

  const blame = (suspects: Suspect[], design: RankedDesign): Warning[] =>
    foreseen.every(({ code }) => code !== CLUTTER.code || design.trackLoss! < ALL_LOST)
      ? causeOf(spec, design, Math.max(LEAST_TRIAL_RUNS, ranking.totalRuns / 4), suspects)
      : [];
  if (scored.some(({ trackLoss }) => trackLoss! < ALL_LOST)) {
    const byTracked = scored.toSorted(
      (a, b) => (a.rmsWhileTracked ?? Infinity) - (b.rmsWhileTracked ?? Infinity),
    );
    const gate = [...new Set([scored[0], byTracked[0]])]
      .filter(({ trackLoss }) => trackLoss! >= NOTABLE_LOSS)
      .reduce<Warning[]>((found, loser) => (found.length > 0 ? found : blame([GATE], loser)), []);
    return { ...ranking, warnings: joined(foreseen, gate, warnings) };
  }

  const causes = joined(foreseen, blame(SUSPECTS, scored[0]));
  const advice =
    causes.length > 0 ? '' : ' Check lossDistance, filterQ, initialCovariance and the clutter density.';
  const allLost = {
    code: 'track-loss',
    message: `Every design loses ${scored.every(({ trackLoss }) => trackLoss === 1) ? 'all' : 'nearly all'} of its tracks, so the scores show the penalty of lossDistance and not accuracy.${advice}`,
  };
  const others = warnings.filter(({ code }) => code !== 'tracked-winner');
  const warned = { ...ranking, warnings: joined(causes, [allLost], others) };
  // That no design meets a bound, or how large an output is, stays true.
  return ranking.status === 'infeasible' || ranking.goal === 'estimate' ? warned : withoutVerdict(warned);
}

function causeOf(
  spec: TrackerSpec,
  { name }: RankedDesign,
  mostRuns: number,
  suspects: Suspect[],
): Warning[] {
  const design = spec.designs.findIndex((candidate) => candidate.name === name);
  const [scenario] = createScenarios(spec)(design);
  for (const { code, cause, cure } of suspects) {
    const words = cure(scenario)?.words;
    const trial = words && tryChange(spec, design, mostRuns, (drawn) => cure(drawn)?.change ?? {});
    if (!trial) continue;
    const message = `${cause}. In ${plural(trial.runs, 'trial run')}, "${name}" lost ${formatPercent(trial.before)} of its tracks as it is, and ${formatPercent(trial.after)} with ${words}. Run it again with that; the ranking may change.`;
    return [{ code, message }];
  }
  return [];
}

function withOffer(warning: Warning, { output = TRACKER_OUTPUT }: Ranking): Warning {
  if (
    warning.code !== 'tracked-winner' ||
    output !== TRACKER_OUTPUT ||
    warning.message.endsWith(TRACKED_QUESTION)
  ) {
    return warning;
  }
  return { ...warning, message: `${warning.message} ${TRACKED_QUESTION}` };
}

/** The first of each code. */
function joined(...lists: Warning[][]): Warning[] {
  return lists.flat().filter(({ code }, at, all) => all.findIndex((other) => other.code === code) === at);
}

function withoutVerdict<Result extends Ranking>(ranking: Result): Result {
  const { bestSet, contention, nearestMiss, rareEvents, sufficientTolerance, ...rest } = ranking;
  return {
    ...rest,
    status: 'undecided',
    verdict: `No verdict: every design loses its tracks, so they cannot be compared. The first warning says why.`,
    best: null,
    confidence: 0,
    apcs: 0,
    designs: ranking.designs.map(({ difference, contending, ...design }) => design),
  } as Result;
}
