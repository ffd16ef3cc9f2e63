import { publishedView } from './apcs.ts';
import type { Field } from '../field.ts';
import { uniformRound, type Rule } from '../procedure.ts';

/** Trailović and Pao, section 4.2: one more run of every design until APCS reaches the target. */
export function createUcba(field: Field): Rule {
  const { confidence } = field.problem.settings;
  const view = publishedView(field);
  return {
    ...view,
    nextBatch: () =>
      confidence !== null && view.opinion().confidence >= confidence ? [] : uniformRound(field.standings),
  };
}
