/** The few figures that stand beside a verdict. */
import { formatConfidence, formatCount, formatPercent, plural } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import { hasApcs } from '../selection/wording.ts';
import { usesApcs } from '../spec/selection.ts';
import type { Fact } from './facts.ts';
import { boundPhrase, formatFigure, formatInterval, quantitiesOf, rankedQuantity } from './quantities.ts';
import { hasEstimates, picksOf } from './roles.ts';

const LISTED_PICKS = 5;

export function showsBothFigures(
  question: Parameters<typeof hasApcs>[0] & Pick<Ranking, 'procedure'>,
): boolean {
  return hasApcs(question) && !usesApcs(question.procedure);
}

export const WHY_APCS_DIFFERS =
  'APCS differs from the confidence: it assumes Gaussian errors, and allows for neither the tolerance nor stopping at a lucky moment.';

/** A verdict's first sentence, which is the answer, and the rest. A full stop in a quoted name ends nothing. */
export function splitVerdict(verdict: string): [answer: string, rest: string] {
  const answer = /^(?:[^"]|"[^"]*")*?\.(?= )/.exec(verdict)?.[0] ?? verdict;
  return [answer, verdict.slice(answer.length)];
}

/** False before the first results, and where the runs say nothing about the question, as when every track is lost. */
export function hasAnswer(ranking: Ranking): boolean {
  const { best, goal, nearestMiss } = ranking;
  return hasEstimates(ranking) && (best !== null || goal === 'estimate' || nearestMiss !== undefined);
}

export function answerFigures(ranking: Ranking, maxRuns?: number): Fact[] {
  return hasAnswer(ranking) ? [...chosenFigure(ranking), ...surenessFigures(ranking, maxRuns)] : [];
}

export function surenessFigures(ranking: Ranking, maxRuns?: number): Fact[] {
  const { procedure, confidence, targetConfidence, apcs, totalRuns, designs } = ranking;
  return [
    {
      label: usesApcs(procedure) ? 'APCS' : 'Confidence',
      value: formatConfidence(confidence),
      detail: targetConfidence === null ? 'no target' : `target ${formatPercent(targetConfidence)}`,
    },
    ...(showsBothFigures(ranking)
      ? [{ label: 'APCS', value: formatConfidence(apcs), detail: 'the published figure' }]
      : []),
    {
      label: 'Runs',
      value: formatCount(totalRuns),
      detail: maxRuns ? `of at most ${formatCount(maxRuns)}` : `of ${plural(designs.length, 'design')}`,
    },
  ];
}

function chosenFigure(ranking: Ranking): Fact[] {
  const { status, designs } = ranking;
  const ranked = rankedQuantity(ranking);
  const picks = picksOf(ranking);
  const word = status === 'confident' ? 'Best' : 'Leading';
  // The names of a grid's designs hold commas themselves.
  if (picks.length > 1) return [{ label: `${word} ${picks.length} designs`, value: listPicks(picks) }];
  if (picks.length === 1) {
    const pick = designs.find(({ name }) => name === picks[0])!;
    return [
      { label: `${word} design`, value: pick.name, detail: `${ranked.label} ${formatFigure(ranked, pick)}` },
    ];
  }
  if (designs.length === 1) {
    const [only] = designs;
    return [{ label: ranked.label, value: formatFigure(ranked, only), detail: formatInterval(ranked, only) }];
  }
  return missFigure(ranking);
}

function listPicks(picks: string[]): string {
  const rest = picks.length - LISTED_PICKS;
  return [...picks.slice(0, LISTED_PICKS), ...(rest > 0 ? [`and ${formatCount(rest)} more`] : [])].join('; ');
}

function missFigure(ranking: Ranking): Fact[] {
  const { nearestMiss: miss, constraints = [], designs } = ranking;
  if (!miss) return [];
  const constraint = constraints[miss.constraint];
  const bounded = quantitiesOf(ranking).find((quantity) => quantity.constraints.includes(constraint))!;
  const figure = formatFigure(bounded, bounded.of(designs.find(({ name }) => name === miss.design)!));
  const detail = `${bounded.label} ${figure}, where ${boundPhrase(bounded, constraint)} is needed`;
  return [{ label: 'Nearest miss', value: miss.design, detail }];
}
