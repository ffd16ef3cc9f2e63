import { BAD_INPUT, toFailure } from '../../../core/errors.ts';
import { LEAST_RUNS } from '../../../core/spec/selection.ts';
import type { Table } from '../../files/table/types.ts';
import type { Offer, ReadingOptions } from './options.ts';
import { planColumns } from './plan/shape.ts';
import { POOLED } from './plan/suggestions.ts';
import { surveyOf, Unsettled, type Asked } from './plan/survey.ts';
import { readRecorded } from './read/recorded.ts';
import type { Recorded } from './record.ts';

/** An offer may leave more open: first the design, then the value, then a filter and the runs. */
const MOST_STEPS = 4;
const MOST_OFFERS = 4;
/** Each trial reads the whole table, so a large one gets few. */
const MOST_TRIAL_ROWS = 4_000_000;

export interface Trial {
  /** Gives the table afresh, with no warnings yet. */
  open(): Table;
  options: ReadingOptions;
  asked: Asked;
}

/** The offers that work, each completed with what it still leaves open. They are tried, so that no advice ends in another refusal. */
export function workingOffers(offers: Offer[], trial: Trial): Offer[] {
  const { open, options, asked } = trial;
  let trials = Math.max(MOST_STEPS, Math.min(40, MOST_TRIAL_ROWS / open().grid.lastRow()));

  function complete(offer: Offer, step: number): Offer[] {
    if (trials-- <= 0) return [];
    let further: Offer[];
    try {
      const survey = surveyOf(open(), { ...options, ...offer.options }, asked);
      const { designs } = readRecorded(survey, planColumns(survey));
      if (!designs.every(hasEnoughRuns)) return [];
      further = survey.offers.get(POOLED) ?? [];
      if (offer.isFinal || further.length === 0) return [offer];
    } catch (error) {
      if (toFailure(error).code !== BAD_INPUT) throw error;
      further = error instanceof Unsettled ? error.offers : [];
    }
    if (step === MOST_STEPS) return [];
    return further
      .filter(({ isFinal }) => !isFinal)
      .slice(0, step > 1 ? 1 : 3)
      .flatMap((next) =>
        complete(
          { about: `${offer.about}, and ${next.about}`, options: { ...offer.options, ...next.options } },
          step + 1,
        ),
      );
  }

  const completed = offers.map((offer) => complete(offer, 1));
  // Each offer gets its turn before any gets a second.
  const inTurn = [
    ...completed.flatMap((some) => some.slice(0, 1)),
    ...completed.flatMap((some) => some.slice(1)),
  ];
  const chosen = new Set(inTurn.slice(0, MOST_OFFERS));
  return completed.flat().filter((offer) => chosen.has(offer));
}

function hasEnoughRuns(design: Recorded): boolean {
  if (!('values' in design)) return true;
  let count = 0;
  return design.values.some((value) => !Number.isNaN(value) && ++count >= LEAST_RUNS);
}
