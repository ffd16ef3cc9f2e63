/** Another simulator or layout needs other designs. The present ones are shelved, so switching back loses nothing. */
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { kindOf, layoutOf, startLayout, type Layout } from './designs.ts';
import type { ExperimentDraft } from './draft.ts';
import { fieldsOr } from './paths.ts';
import { starterFile } from './starters.ts';

export function withSimulator(draft: ExperimentDraft, kind: SimulatorKind): ExperimentDraft {
  const file = fieldsOr(draft.file);
  const { simulator, designs } = file;
  const present = kindOf(file);
  // A file whose kind is only misspelt keeps all else.
  if (!present && designs)
    return { ...draft, file: { ...file, simulator: { ...fieldsOr(simulator), kind } } };
  const next = draft.shelf?.[kind] ?? starterFile(kind);
  return {
    ...draft,
    file: { ...file, ...next },
    shelf: { ...draft.shelf, [`${present}`]: { simulator, designs } },
  };
}

export function withLayout(draft: ExperimentDraft, kind: SimulatorKind, layout: Layout): ExperimentDraft {
  const file = fieldsOr(draft.file);
  const designs = draft.shelf?.[`${kind} ${layout}`] ?? startLayout(kind, file.designs, layout);
  const shelf = { ...draft.shelf, [`${kind} ${layoutOf(file.designs)}`]: file.designs };
  return { ...draft, file: { ...file, designs }, shelf };
}
