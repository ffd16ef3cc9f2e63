/** Another simulator or layout needs other designs. The present ones are shelved, so switching back loses nothing. */
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { kindOf, layoutOf, startLayout, type Layout } from './designs.ts';
import type { ExperimentDraft } from './draft.ts';
import { fieldsOr } from './paths.ts';
import { starterFile } from './starters.ts';

export function withSimulator(draft: ExperimentDraft, kind: SimulatorKind): ExperimentDraft {
  const file = fieldsOr(draft.file);
  const { simulator, designs, uncertain, selection, ...rest } = file;
  const present = kindOf(file);
  // A file whose kind is only misspelt keeps all else.
  if (!present && designs)
    return { ...draft, file: { ...file, simulator: { ...fieldsOr(simulator), kind } } };
  const next = draft.shelf?.[kind] ?? starterFile(kind);
  // A question that names outputs belongs to the simulator that has them.
  const isBound = ['output', 'constraints'].some((key) => key in fieldsOr(selection));
  return {
    ...draft,
    file: { ...rest, ...(!isBound && selection !== undefined && { selection }), ...next },
    shelf: {
      ...draft.shelf,
      [`${present}`]: {
        simulator,
        designs,
        ...(uncertain !== undefined && { uncertain }),
        ...(isBound && { selection }),
      },
    },
  };
}

export function withLayout(draft: ExperimentDraft, kind: SimulatorKind, layout: Layout): ExperimentDraft {
  const file = fieldsOr(draft.file);
  const designs = draft.shelf?.[`${kind} ${layout}`] ?? startLayout(kind, file.designs, layout);
  const shelf = { ...draft.shelf, [`${kind} ${layoutOf(file.designs)}`]: file.designs };
  return { ...draft, file: { ...file, designs }, shelf };
}
