/** What a cloud's checks allow, for words and charts alike. */
import type { CloudResult, NestedShare } from '../sampling/types.ts';
import { FALSE_ALARM_RATE } from '../spec/cloud.ts';

/** The p-value below which one of a cloud's checks fails. */
export function checkLevel({ checks }: CloudResult): number {
  return FALSE_ALARM_RATE / checks.length;
}

/** The gap at which the nested-region check fails, by the inequality of Dvoretzky, Kiefer, Wolfowitz and Massart. */
export function reachOfChance(result: CloudResult): number {
  const count = result.nestedCount ?? countBehind(result);
  return Math.min(1, Math.sqrt(Math.log(2 / checkLevel(result)) / (2 * count)));
}

export const gapOf = ({ expected, observed }: NestedShare): number => observed - expected;

export function largestGap({ nestedCurve = [] }: CloudResult): number {
  return Math.max(0, ...nestedCurve.map((share) => Math.abs(gapOf(share))));
}

/** For a result that was saved without `nestedCount`: every share is a whole number of points over that count. */
function countBehind({ nestedCurve = [], count }: CloudResult): number {
  const fits = (total: number, share: number): boolean => Math.round(share * total) / total === share;
  const shares = nestedCurve.map(({ observed }) => observed);
  if (shares.every((share) => fits(count, share))) return count;
  let total = 1;
  for (const share of shares) {
    // The denominators of the continued fraction's convergents.
    let [before, now, rest] = [0, 1, (share * total) % 1];
    while (!fits(total * now, share) && total * now <= count) {
      [before, now, rest] = [now, Math.floor(1 / rest) * now + before, (1 / rest) % 1];
    }
    total *= now;
  }
  return total <= count ? total : count;
}
