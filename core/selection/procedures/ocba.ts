import type { SelectionSettings } from '../../spec/selection.ts';
import { fCdf } from '../../stats/distributions.ts';
import { quickFCdf } from '../../stats/quick-f.ts';
import { chanceWrong, publishedLeader, publishedLevel, publishedView } from './apcs.ts';
import { createChenLee, planChenLee } from './chen-lee.ts';
import { stallWarnings } from './ocba-stall.ts';
import type { Observations } from '../observations.ts';
import { uniformRound, type Rule } from '../procedure.ts';
import { byRatio, signOf, type Standing } from '../standing.ts';
import type { Request } from '../types.ts';

/** From this many designs on, a step is first weighed by the quick F function. */
const MANY_DESIGNS = 30;
/** A choice that it decides by less than this is weighed again exactly, so that the steps are the same. */
const CLOSE_CALL = 1e-8;

/** Trailović and Pao, section 4.3: each run goes where it is expected to raise APCS most. */
export function createOcba(observed: Observations): Rule {
  const { standings, problem } = observed;
  const { settings } = problem;
  const extras = {
    plan: (runs: number) => planOcba(standings, settings, runs),
    warnings: () => stallWarnings(observed),
  };
  if (!byRatio(settings)) return { ...createChenLee(observed), ...extras };
  const exact = new Outlook(standings, settings);
  const quick = standings.length >= MANY_DESIGNS ? new Outlook(standings, settings, quickFCdf) : null;
  return {
    ...publishedView(observed),
    ...extras,
    observe(design) {
      exact.setRuns(design, standings[design].runs);
      quick?.setRuns(design, standings[design].runs);
    },
    nextBatch() {
      quick?.refresh();
      const outlook = quick?.isClear() ? quick : exact;
      if (outlook === exact) exact.refresh();
      return settings.confidence !== null && outlook.apcs >= settings.confidence ? [] : outlook.nextStep();
    },
  };
}

/** A plan takes its steps one by one up to this many runs × designs. */
const MOST_STEPWISE = 200_000;

/** Where `runs` more runs would go if the estimates stayed as they are. */
function planOcba(standings: readonly Standing[], settings: SelectionSettings, runs: number): number[] {
  if (!byRatio(settings) || runs * standings.length > MOST_STEPWISE)
    return planChenLee(standings, settings, runs);
  const outlook = new Outlook(standings, settings);
  const added = standings.map(() => 0);
  for (let left = runs; left > 0;) {
    outlook.refresh();
    for (const { design } of outlook.nextStep().slice(0, left)) {
      outlook.setRuns(design, standings[design].runs + ++added[design]);
      left--;
    }
  }
  return added;
}

/** APCS and EPCS (equations 17 to 22) in logarithms. A rival's terms are kept until it or the leader changes. */
class Outlook {
  apcs = 0;
  private leader = -1;
  private readonly standings: readonly Standing[];
  private readonly settings: SelectionSettings;
  private readonly cdf: typeof fCdf;
  private readonly counts: number[];
  private readonly changed: Set<number>;
  /** By design: its published level, signed so that lower is better. */
  private readonly levels: Float64Array;
  /** By rival: ln p, and what one more run of the rival or of the leader would add to it. */
  private readonly logChances: Float64Array;
  private readonly rivalGains: Float64Array;
  private readonly leaderGains: Float64Array;

  constructor(standings: readonly Standing[], settings: SelectionSettings, cdf = fCdf) {
    this.cdf = cdf;
    this.standings = standings;
    this.settings = settings;
    this.counts = standings.map(({ runs }) => runs);
    this.changed = new Set(standings.keys());
    this.levels = new Float64Array(standings.length);
    this.logChances = new Float64Array(standings.length);
    this.rivalGains = new Float64Array(standings.length);
    this.leaderGains = new Float64Array(standings.length);
  }

  setRuns(design: number, runs: number): void {
    this.counts[design] = runs;
    this.changed.add(design);
  }

  refresh(): void {
    const { standings, settings, levels, changed } = this;
    let everyPair = this.leader < 0 || changed.has(this.leader);
    for (const design of changed) {
      levels[design] = signOf(settings) * publishedLevel(standings[design], settings);
      everyPair ||= levels[design] <= levels[this.leader];
    }
    if (everyPair) this.leader = publishedLeader(standings, settings);
    for (const design of everyPair ? standings.keys() : changed) this.weigh(design);
    changed.clear();
    let logApcs = 0;
    for (let design = 0; design < levels.length; design++) logApcs += this.logChances[design];
    this.apcs = Math.exp(logApcs);
  }

  /** Whether no comparison in the next step is a close call. False for NaN too. */
  isClear(): boolean {
    const { leader, logChances, rivalGains, leaderGains, settings } = this;
    const early = Math.log(settings.initialConfidence);
    let [best, second, ofLeader] = [-Infinity, -Infinity, 0];
    for (let design = 0; design < rivalGains.length; design++) {
      if (design === leader) continue;
      if (!(Math.abs(logChances[design] - early) > CLOSE_CALL)) return false;
      second = Math.max(second, Math.min(best, rivalGains[design]));
      best = Math.max(best, rivalGains[design]);
      ofLeader += leaderGains[design];
    }
    const lead = ofLeader > best ? ofLeader - best : best - Math.max(ofLeader, second);
    return lead > CLOSE_CALL && Math.abs(this.apcs - (settings.confidence ?? Infinity)) > CLOSE_CALL;
  }

  nextStep(): Request[] {
    const { leader, levels, counts, rivalGains, settings } = this;
    let second = leader === 0 ? 1 : 0;
    let chosen = second;
    let leaderGain = 0;
    for (let design = 0; design < levels.length; design++) {
      if (design === leader) continue;
      if (levels[design] < levels[second]) second = design;
      if (rivalGains[design] > rivalGains[chosen]) chosen = design;
      leaderGain += this.leaderGains[design];
    }
    const isEarly =
      Math.exp(this.logChances[second]) < settings.initialConfidence && counts[second] < settings.initialRuns;
    // Once APCS is 1 to the last digit, EPCS prefers no design.
    if (isEarly || (leaderGain === 0 && rivalGains[chosen] === 0)) return uniformRound(this.standings);
    return [{ design: leaderGain >= rivalGains[chosen] ? leader : chosen, runs: 1 }];
  }

  private weigh(rival: number): void {
    const { leader, counts, standings, settings } = this;
    const logChance = (leaderRuns: number, rivalRuns: number): number =>
      rival === leader
        ? 0
        : Math.log1p(
            -chanceWrong(settings, standings[leader], standings[rival], leaderRuns, rivalRuns, this.cdf),
          );
    const now = logChance(counts[leader], counts[rival]);
    this.logChances[rival] = now;
    this.rivalGains[rival] = logChance(counts[leader], counts[rival] + 1) - now;
    this.leaderGains[rival] = logChance(counts[leader] + 1, counts[rival]) - now;
  }
}
