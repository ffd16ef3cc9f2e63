/** A saved record as it is shown. Those of the first release lack what later ones state. */
import type { Ranking } from '../selection/types.ts';
import { VALUE } from '../simulation/run.ts';
import { parametersOf } from '../spec/designs-parameters.ts';
import { outputTableOf, type ExperimentSpec } from '../spec/experiment.ts';
import { procedureNameOf, type SelectionSettings } from '../spec/selection.ts';
import { questionSentence } from './question.ts';
import { valueLabel, type RankingSource } from './source.ts';

type Versioned = Parameters<typeof procedureNameOf>[0];

/** With the procedure that gave the result: an earlier version, or the one to which a summary was switched. */
export function asAnswered<Spec extends { selection: SelectionSettings }>(record: {
  spec: Spec;
  result: Versioned | null;
}): Spec {
  const { spec, result } = record;
  return result ? { ...spec, selection: { ...spec.selection, procedure: procedureNameOf(result) } } : spec;
}

export function withParameters<Result extends Ranking>(result: Result, spec: ExperimentSpec): Result {
  if (result.designs.some(({ parameters }) => parameters)) return result;
  const parameters = new Map(parametersOf(spec).map((own, at) => [spec.designs[at].name, own]));
  return {
    ...result,
    designs: result.designs.map((design) => ({ ...design, parameters: parameters.get(design.name) })),
  };
}

export function experimentQuestion(spec: ExperimentSpec, selection = spec.selection): string {
  return questionSentence(selection, outputTableOf(spec));
}

export function rankingQuestion(
  selection: SelectionSettings,
  { unit, source }: Ranking & { source: RankingSource },
): string {
  const output = selection.output ?? valueLabel(source) ?? VALUE;
  return questionSentence({ ...selection, output }, { default: output, known: { [output]: { unit } } });
}
