import { computed, inject, provide, shallowRef, type InjectionKey, type Ref } from 'vue';
import { regionTitle } from '../../core/describe/cloud-names.ts';
import type { Failure } from '../../core/errors.ts';
import type { CloudSpec } from '../../core/spec/cloud.ts';
import { trackUndo, type Undo } from '../editor/undo.ts';
import { useDraft, type Draft } from '../state/index.ts';
import { errorAt } from '../ui/index.ts';
import { fieldsOr } from '../editor/paths.ts';
import { changed, type Fields } from './cloud-file.ts';
import { inFormWords, judge } from './problems.ts';
import { provideRegionForm, type RegionForm } from './region-form.ts';
import { STARTER_COUNT, STARTER_REGIONS } from './starters.ts';

export interface CloudDraft {
  /** The cloud file as written. */
  file: Fields;
  /** Where its `source` is sought. */
  folder: string | null;
  /** The file that it was opened from, without its ending. */
  fileName?: string;
  /** What the form's choices have switched off, so that switching back loses nothing. It is never saved in the file. */
  aside: Fields;
}

export interface CloudForm extends RegionForm {
  draft: Draft<CloudDraft>;
  undo: Undo;
  readonly file: Fields;
  readonly spec: CloudSpec | undefined;
  forgetRefusal(): void;
  set(changes: Fields): void;
  setFolder(folder: string): void;
}

const FORM: InjectionKey<CloudForm> = Symbol('cloud form');

export function freshDraft(): CloudDraft {
  return { file: { count: STARTER_COUNT, region: STARTER_REGIONS.ellipsoid }, folder: null, aside: {} };
}

/** The name that the history would give it. */
export function nameOf({ file, fileName }: CloudDraft): string {
  const region = (file.name ?? fileName) === undefined ? judge(file).spec?.region : undefined;
  return region ? regionTitle(region) : String(file.name ?? fileName ?? 'Cloud');
}

export function provideCloudForm(): CloudForm {
  const draft = useDraft('cloud-draft', freshDraft, { shallow: true, perTab: true });
  const state: Ref<CloudDraft> = draft.state;
  const file = computed(() => state.value.file);
  const judgement = computed(() => judge(file.value));
  const refusal = shallowRef<{ of: Fields; failure: Failure }>();
  const failures = computed(() =>
    refusal.value?.of === file.value ? [refusal.value.failure] : judgement.value.failures,
  );
  const undo = trackUndo(state, draft.loaded);
  // All that one control changes in a row is undone together.
  const edit = (changes: Partial<CloudDraft>): void =>
    undo.typing(document.activeElement, () => (state.value = { ...state.value, ...changes }));
  const form: CloudForm = {
    draft,
    undo,
    get file() {
      return file.value;
    },
    get region() {
      return fieldsOr(file.value.region);
    },
    get failures() {
      return failures.value;
    },
    get spec() {
      return judgement.value.spec;
    },
    get parsed() {
      return judgement.value.spec?.region;
    },
    isCloud: true,
    error: (path) => errorAt(failures.value, path),
    refuse: (failure) => (refusal.value = { of: file.value, failure: inFormWords(failure) }),
    forgetRefusal() {
      // A dimension that was typed but could not be applied is still wrong.
      if (refusal.value?.failure.path !== 'region.dimension') refusal.value = undefined;
    },
    set: (changes) => edit({ file: changed(file.value, changes) }),
    setFolder: (folder) => edit({ folder }),
    setRegion: (changes) => form.set({ region: changed(form.region, changes) }),
    replaceRegion(region) {
      const isOtherKind = fieldsOr(region).kind !== form.region.kind;
      form.set({ region });
      if (isOtherKind) fitAmount(form);
    },
    putAside(name, value) {
      if (value !== undefined) edit({ aside: { ...state.value.aside, [name]: value } });
    },
    recall: (name) => state.value.aside[name],
  };
  provide(FORM, form);
  provideRegionForm(form);
  return form;
}

export function useCloudForm(): CloudForm {
  return inject(FORM)!;
}

/** A table of the user's own sets the number of points, so the count comes and goes with it. */
function fitAmount(form: CloudForm): void {
  const { count, density } = form.file;
  const isGiven = (count ?? density) !== undefined;
  if ('source' in form.region) {
    if (isGiven) form.putAside('amount', { count, density });
    form.set({ count: undefined, density: undefined });
  } else if (!isGiven) form.set(fieldsOr(form.recall('amount') ?? { count: STARTER_COUNT }));
}

export function setSource(form: CloudForm, source: unknown): void {
  form.setRegion({ source, ...(source !== undefined && { exact: undefined }) });
  fitAmount(form);
}
