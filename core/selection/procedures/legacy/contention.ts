import { normalQuantile } from '../../../stats/distributions.ts';
import { roughly } from '../../apportion.ts';
import type { Assessment } from './assessment.ts';
import type { Contest } from './contest.ts';
import type { Observations } from '../../observations.ts';
import type { Rule } from '../../procedure.ts';
import { byRatio } from '../../standing.ts';
import type { Contention } from '../../types.ts';
import { DEFAULT_CONFIDENCE } from '../../../spec/selection.ts';

/** What is still open; nothing when a whole budget was asked for and it left no doubt. */
export function contentionOf(
  { problem }: Observations,
  procedure: Rule,
  contest: Contest,
  { odds, errors }: Assessment,
  bestFirst: readonly number[],
): Contention | undefined {
  const { settings } = problem;
  const { leader } = contest;
  const target = settings.confidence ?? DEFAULT_CONFIDENCE;
  if (procedure.decision().confidence >= target) return undefined;
  const doubts = procedure.doubts?.(leader) ?? odds;
  // Rivals are ruled out, the least doubtful first, while their doubts fit in half of what the target allows.
  const rivals = bestFirst.slice(1).sort((a, b) => doubts[b] - doubts[a]);
  let allowance = (1 - target) / 2;
  while (rivals.length > 1 && (allowance -= doubts[rivals[rivals.length - 1]]) >= 0) rivals.pop();
  const open = new Set([leader, ...rivals]);
  const quantile = normalQuantile(1 - (1 - target) / 2);
  const edge = contest.comparisons
    .filter(({ rival }) => open.has(rival))
    .reduce((most, { rival, gap }) => Math.max(most, quantile * errors[rival] - gap), 0);
  const gap = byRatio(settings) ? Math.expm1(edge / 2) : edge;
  const isKnown = Number.isFinite(edge);
  return {
    designs: bestFirst.filter((design) => open.has(design)).map((design) => problem.designs[design]),
    gap: Number.isFinite(gap) && !(byRatio(settings) && gap > 100) ? gap : null,
    moreRuns: isKnown ? roughly(procedure.moreRuns(target)) : null,
  };
}
