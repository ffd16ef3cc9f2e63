/** Regions in the experiment's draft: uncertain inputs, and designs drawn from a sample. */
import { dimensionOf, type RegionSpec } from '../../core/spec/cloud.ts';
import { kindOf, layoutOf } from './designs.ts';
import { replaceExperiment, useExperimentDraft } from './draft.ts';
import { fieldsOr, listOr, valueAt, withValue } from './paths.ts';
import { starterFile } from './starters.ts';
import { withLayout, withSimulator } from './switching.ts';

/** What only a cloud of many points can be asked for. */
const CLOUD_ONLY = ['source', 'exact', 'method'];

/** Puts a cloud's region into the experiment that is being edited. The caller then opens the editor. */
export async function useRegionInExperiment(
  cloudRegion: RegionSpec,
  use: 'uncertain' | 'sample',
  cloudName: string,
): Promise<void> {
  const { state, ready } = useExperimentDraft();
  await ready;
  const isUntouched = JSON.stringify(state.value.file) === JSON.stringify(starterFile('tracker'));
  // Most regions are for the user's own program, whose parameters can have any names.
  let draft = isUntouched || !kindOf(state.value.file) ? withSimulator(state.value, 'command') : state.value;
  const kind = kindOf(draft.file)!;
  const region = Object.fromEntries(
    Object.entries(cloudRegion).filter(
      ([key, value]) => !CLOUD_ONLY.includes(key) || value === 'hit-and-run',
    ),
  );
  const earlier = listOr(valueAt(draft.file, ['uncertain']));
  const stem = use === 'sample' ? 'x' : 'u'.repeat(earlier.length + 1);
  const dimension = kind === 'command' ? dimensionOf(cloudRegion) : 0;
  const named = { parameters: Array.from({ length: dimension }, (_, axis) => `${stem}${axis + 1}`), region };

  if (use === 'sample' && layoutOf(valueAt(draft.file, ['designs'])) !== 'sample')
    draft = withLayout(draft, kind, 'sample');
  const { count } = fieldsOr(valueAt(draft.file, ['designs', 'sample']));
  const file =
    use === 'sample'
      ? withValue(draft.file, ['designs', 'sample'], { count, ...named })
      : withValue(draft.file, ['uncertain'], [...earlier, named]);
  const role = use === 'sample' ? 'The designs are now drawn from' : 'Each run now draws inputs from';
  await replaceExperiment({ ...draft, file }, `${role} the region of “${cloudName}”. Name its parameters.`);
}
