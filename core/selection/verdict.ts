import { formatConfidence, formatCount, formatPercent, plural } from '../format.ts';
import { DEFAULT_CONFIDENCE, usesApcs } from '../spec/selection.ts';
import type { Ranking } from './types.ts';
import { formatGap, listNames, superlative } from './wording.ts';

/** `unwatched` is how many runs are missing from the wait for rare failures. */
export function verdictOf(ranking: Ranking, tied: readonly string[], unwatched: number): string {
  const failed = ranking.designs.reduce((sum, { failedRuns }) => sum + failedRuns, 0);
  const caveat =
    failed === 0
      ? ''
      : ` ${plural(failed, 'run')} failed and ${failed === 1 ? 'is' : 'are'} left out, which can bias the result.`;
  return conclusion(ranking, tied, unwatched) + caveat;
}

function conclusion(ranking: Ranking, tied: readonly string[], unwatched: number): string {
  const { status, best, totalRuns, contention } = ranking;
  const runs = plural(totalRuns, 'run');
  if (best === null) return status === 'running' ? 'No results yet.' : `None of the ${runs} gave a result.`;
  if (status === 'tie')
    return `${listNames(tied)} tie for ${superlative(ranking)}: their runs never differed.`;
  if (status === 'running') return `"${best}" leads after ${runs}, ${sureness(ranking)} so far.`;
  if (!contention) {
    const proviso =
      unwatched > 0
        ? ` That presumes no rare extreme run, which would take ${plural(unwatched, 'more run')} to check.`
        : '';
    return `${promise(ranking)}, ${sureness(ranking)}, after ${runs}.${proviso}`;
  }
  const opening =
    status === 'undecided' ? 'The data cannot decide' : `The budget of ${runs} ran out before a decision`;
  return `${opening}: "${best}" leads, ${sureness(ranking, 'only ')}. ${openQuestion(ranking, contention)}`;
}

function promise(ranking: Ranking): string {
  const { best, tolerance, metric, procedure } = ranking;
  const claim = `"${best}" has ${superlative(ranking)}`;
  if (tolerance === 0 || usesApcs(procedure)) return claim;
  return `${claim} or is within ${formatGap(tolerance, metric)} of the best`;
}

function sureness({ procedure, confidence }: Ranking, qualifier = ''): string {
  const figure = qualifier + formatConfidence(confidence);
  return usesApcs(procedure) ? `with ${figure} by the published measure (APCS)` : `with ${figure} confidence`;
}

function openQuestion(
  { metric, targetConfidence, designs: ranked }: Ranking,
  { designs, gap, moreRuns }: NonNullable<Ranking['contention']>,
): string {
  const rivals = designs.slice(1);
  const distance = gap ? ` and may be up to ${formatGap(gap, metric)} better` : '';
  const open = `${listNames(rivals)} ${rivals.length === 1 ? 'is' : 'are'} still in contention${distance}.`;
  const target = formatPercent(targetConfidence ?? DEFAULT_CONFIDENCE);
  if (moreRuns !== null) {
    return `${open} Reaching ${target} would take roughly ${formatCount(moreRuns)} more run${moreRuns === 1 ? '' : 's'}.`;
  }
  if (ranked.some(({ interval }) => interval === null))
    return `${open} Some designs have too few results to say more.`;
  return `${open} They are so close that more runs are unlikely to reach ${target}; the "robust" procedure with a wider tolerance would accept either.`;
}
