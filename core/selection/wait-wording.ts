import { formatCount, plural } from '../format.ts';
import type { Ranking, RareEventWait } from './types.ts';

/** What a verdict says of rare events: the wait that is under way, the one that was cut short, or the one that is over. */
export function waitSentence(ranking: Ranking, runsToWait: number, isRecorded: boolean): string | null {
  const { status, contention, rareEvents, designs, targetConfidence } = ranking;
  if (status === 'tie' || contention || designs.every(({ estimate }) => estimate === null)) return null;
  const more = plural(runsToWait, 'more run');
  if (status === 'running') {
    if (!rareEvents?.waiting || targetConfidence === null) return null;
    return `It is waiting for rare events that could overturn that, which takes ${more}. If your runs have none, set the rare events to 0 to skip the wait.`;
  }
  if (runsToWait > 0) return `That presumes no rare extreme run, which would take ${more} to check.`;
  const events = rareEvents && eventsOf(ranking, rareEvents);
  if (!events || isRecorded) return null;
  const { runsSpent } = rareEvents;
  const cost =
    runsSpent > 0 ? `; the wait for those rare events took ${formatCount(runsSpent)} of the runs` : '';
  return `That allows for ${events}${cost}.`;
}

function eventsOf({ goal, best }: Ranking, { bad, good }: RareEventWait): string {
  const rarity = (chance: number): string => `as rare as 1 in ${formatCount(1 / chance)}`;
  if (goal === 'estimate') return bad > 0 ? `an extreme run ${rarity(bad)}` : '';
  return [
    bad > 0 && `a bad run of the pick ${rarity(bad)}`,
    good > 0 && `a good run of ${best === null ? 'any design' : 'a rival'} ${rarity(good)}`,
  ]
    .filter(Boolean)
    .join(', and ');
}
