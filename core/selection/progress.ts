import { plural } from '../format.ts';
import type { SelectionSettings } from '../spec/selection.ts';
import type { TracePoint } from './types.ts';
import { formatOffer } from './wording.ts';

/** Why a running experiment has not ended, where its confidence does not show that; or else null. */
export function progressPhrase(
  { waitingRuns, sufficientTolerance }: Pick<TracePoint, 'waitingRuns' | 'sufficientTolerance'>,
  question: Pick<SelectionSettings, 'metric' | 'tolerance'> & { relativeTolerance?: boolean },
): string | null {
  if (waitingRuns)
    return `waiting ${plural(waitingRuns, 'more run')} for rare events (setting them to 0 skips this)`;
  if (sufficientTolerance === undefined) return null;
  return `a tolerance of ${formatOffer(sufficientTolerance, question)} would end it now`;
}
