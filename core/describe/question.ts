/** The question as the user can read it back. Its phrases are the verdict's. */
import { formatNumber, plural } from '../format.ts';
import { constraintPhrase, formatTolerance, measureName, superlative } from '../selection/wording.ts';
import type { OutputTable } from '../spec/outputs.ts';
import { toleranceOf, usesApcs, type SelectionSettings } from '../spec/selection.ts';
import { capitalised } from './facts.ts';

/** As it was asked for, with no rounding. */
const percent = (share: number): string => `${formatNumber(100 * share, 12)}%`;

/** Such as "Find the design with the lowest mean cost, to within 1%, 90% sure." `outputs` gives the unit. */
export function questionSentence(question: SelectionSettings, outputs?: OutputTable): string {
  const { goal, keep = 1, constraints = [] } = question;
  const within = toleranceText(question, outputs);
  const clauses =
    goal === 'estimate'
      ? [`Estimate each design’s ${measureName(question)}`, `to within ±${within}`]
      : [
          `Find the ${keep === 1 ? 'design' : plural(keep, 'design')} with ${superlative(question)}`,
          constraints.length > 0 &&
            `among those whose ${constraints.map(constraintPhrase).join(' and whose ')}`,
          within && `to within ${within}`,
        ];
  return `${[...clauses.filter(Boolean), ending(question)].join(', ')}.`;
}

/** For an experiment that has no name of its own, such as "Lowest mean cost among 12 designs". */
export function questionName(question: SelectionSettings, designCount: number): string {
  const words = capitalised(superlative(question).replace(/^the /, ''));
  return `${words} ${question.goal === 'estimate' ? 'for' : 'among'} ${plural(designCount, 'design')}`;
}

function toleranceText(question: SelectionSettings, outputs?: OutputTable): string | undefined {
  if (toleranceOf(question) === 0 || usesApcs(question.procedure)) return undefined;
  return formatTolerance({ ...question, unit: outputs?.known[question.output ?? outputs.default]?.unit });
}

function ending({ confidence, procedure, maxRuns }: SelectionSettings): string {
  if (confidence === null) return `as surely as ${plural(maxRuns, 'run')} allow`;
  return usesApcs(procedure) ? `until APCS reaches ${percent(confidence)}` : `${percent(confidence)} sure`;
}
