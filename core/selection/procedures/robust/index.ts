import { DEFAULT_CONFIDENCE, DEFAULT_RARE_EVENTS } from '../../../spec/selection.ts';
import { sumOf } from '../../apportion.ts';
import type { Observations } from '../../observations.ts';
import { startingRound, toRequests, type Procedure } from '../../procedure.ts';
import type { RareEventWait } from '../../types.ts';
import { nextRuns, planRuns } from './allocation.ts';
import { contestOf, type Contest } from './contest.ts';
import { riskOf, TIE_RUNS, type Risk } from './risk.ts';
import { boundFindings, contentionOf, sufficientTolerance } from './open-questions.ts';
import { borneOut, waitsOf } from './waits.ts';

const FIRST_RUNS = 5;
/** In a wait a design's runs grow by this share a batch, so that a surprise is noticed soon. */
const WAIT_GROWTH = 0.25;
/** While it runs, the tolerance that would end it is sought only where that is cheap, and once it means something. */
const HINT = { mostDesigns: 64, leastRuns: 30 };

/**
 * The default procedure; docs/procedures.md has its equations. It runs whichever designs hold the risk up, until
 * the evidence reaches the target and a rare event that could overturn the answer has had as great a chance to show.
 */
export function createRobust(observed: Observations): Procedure {
  const { settings } = observed.problem;
  const target = settings.confidence ?? DEFAULT_CONFIDENCE;
  let state: { contest: Contest; risk: Risk } | null = null;
  let isWaiting = false;
  let runsWaited = 0;

  function now(): NonNullable<typeof state> {
    if (state) return state;
    const contest = contestOf(observed);
    return (state = { contest, risk: riskOf(contest) });
  }

  /** By design: the runs that it must have, whatever the evidence. */
  function leastRuns(): number[] {
    const { contest } = now();
    const least = waitsOf(contest, target);
    for (const design of tiedWith(contest)) least[design] = Math.max(least[design], TIE_RUNS);
    return least;
  }

  function wait(): RareEventWait {
    const { contest, risk } = now();
    const { counts, picks, rivals } = contest;
    const least = leastRuns();
    const most = (designs: readonly number[]): number =>
      designs.reduce((found, design) => Math.max(found, least[design]), 0);
    const runsLeft = sumOf(least.map((runs, design) => Math.max(0, runs - counts[design])));
    const pickRuns = most(settings.goal === 'estimate' ? contest.order : picks);
    const rivalRuns = most(rivals.map(({ design }) => design));
    const { bad, good } = settings.rareEvents ?? DEFAULT_RARE_EVENTS;
    const waiting = runsLeft > 0 && risk.confidence >= target;
    return {
      bad: pickRuns > 0 ? bad : 0,
      good: rivalRuns > 0 ? good : 0,
      pickRuns,
      rivalRuns,
      runsLeft,
      runsSpent: runsWaited,
      waiting,
    };
  }

  function isTie(): boolean {
    const { contest } = now();
    const rivals = contest.rivals.filter(({ isTied }) => !isTied);
    return (
      rivals.length < contest.rivals.length &&
      contest.picks.length === 1 &&
      riskOf({ ...contest, rivals }).confidence >= target
    );
  }

  function hint(isOver: boolean): number | undefined {
    const { contest, risk } = now();
    const { counts, order } = contest;
    const isDue = isOver || (counts.length <= HINT.mostDesigns && counts[order[0]] >= HINT.leastRuns);
    return isDue && risk.confidence < target && !isTie() ? sufficientTolerance(contest, target) : undefined;
  }

  return {
    observe() {
      state = null;
      if (isWaiting) runsWaited++;
    },
    nextBatch() {
      isWaiting = false;
      const { contest, risk } = now();
      const { counts, rivals } = contest;
      if (
        counts.length === 0 ||
        (rivals.length === 0 && !settings.constraints && settings.goal !== 'estimate')
      )
        return [];
      const start = startingRound(observed.standings, FIRST_RUNS);
      if (start.length > 0) return start;
      if (settings.confidence === null || risk.confidence < target)
        return toRequests(nextRuns(counts, risk.gains));
      isWaiting = true;
      return toRequests(
        leastRuns().map((runs, design) =>
          Math.min(runs - counts[design], Math.ceil(WAIT_GROWTH * counts[design])),
        ),
      );
    },
    decision() {
      const { contest, risk } = now();
      const { order, picks, counts } = contest;
      // It waits only as long as the target needs, so it must not claim more than that wait bears out.
      const most = Math.max(target, borneOut(contest));
      return {
        leader: order[0] ?? 0,
        picks,
        confidence: counts.length > 0 ? Math.min(risk.confidence, most) : 0,
      };
    },
    isTie,
    progress() {
      const { waiting, runsLeft } = wait();
      if (waiting) return settings.confidence === null ? {} : { waitingRuns: runsLeft };
      const tolerance = hint(false);
      return tolerance === undefined ? {} : { sufficientTolerance: tolerance };
    },
    findings(isOver) {
      const { contest, risk } = now();
      const rareEvents = wait();
      const tied = isTie() || risk.confidence >= target ? tiedWith(contest) : [];
      const isOpen = isOver && tied.length === 0 && risk.confidence < target;
      return {
        order: contest.order,
        tied,
        runsToWait: rareEvents.runsLeft,
        rareEvents,
        sufficientTolerance: hint(isOver),
        contention: isOpen ? contentionOf(contest, risk, target, leastRuns()) : undefined,
        ...boundFindings(contest, target),
      };
    },
    plan: (runs) => planRuns(now().contest, runs),
  };
}

/** The last pick and the rivals that never differed from it, in the designs' order; or none. */
function tiedWith({ picks, rivals }: Contest): number[] {
  const tied = rivals.filter(({ isTied }) => isTied).map(({ design }) => design);
  return tied.length > 0 ? [picks[picks.length - 1], ...tied].sort((a, b) => a - b) : [];
}
