import { publishedView } from './apcs.ts';
import type { Observations } from '../observations.ts';
import { uniformRound, type Rule } from '../procedure.ts';

/** Trailović and Pao, section 4.2: one more run of every design until APCS reaches the target. */
export function createUcba(observed: Observations): Rule {
  const { confidence } = observed.problem.settings;
  const view = publishedView(observed);
  return {
    ...view,
    nextBatch: () =>
      confidence !== null && view.decision().confidence >= confidence ? [] : uniformRound(observed.standings),
  };
}
