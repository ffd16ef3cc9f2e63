<script setup lang="ts">
import {
  Binary,
  ChevronDown,
  FilePlus,
  FolderOpen,
  Play,
  Save,
  Sheet,
  Braces,
  Redo2,
  Undo2,
} from '@lucide/vue';
import { nextTick, onScopeDispose, shallowRef, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { toFailure, type Failure } from '../../core/errors.ts';
import ErrorBoundary from '../frame/ErrorBoundary.vue';
import OtherDrafts from '../frame/OtherDrafts.vue';
import { SPEC_ENDINGS, useOpening } from '../frame/opening.ts';
import { host } from '../host/index.ts';
import {
  attempt,
  call,
  cloudHandover,
  connected,
  keysOf,
  onMenuCommand,
  saveJson,
  toast,
  toastFailure,
} from '../state/index.ts';
import { onUndoKeys } from '../state/undo-keys.ts';
import { fileNameOf, PageHeader, UiButton, UiMenu, UiNotice, UiState } from '../ui/index.ts';
import { fieldsOr } from '../editor/paths.ts';
import CloudForm from './CloudForm.vue';
import { isFaultOfForm, useDrawer } from './drawing.ts';
import DrawProgress from './DrawProgress.vue';
import DrawSummary from './DrawSummary.vue';
import { freshDraft, nameOf, provideCloudForm } from './form.ts';
import { movedTo } from './source.ts';

const form = provideCloudForm();
const { draft, undo } = form;
const drawer = useDrawer();
const router = useRouter();
const { chooseAndOpen } = useOpening();
const root = useTemplateRef('root');
const failure = shallowRef<Failure>();

let isOpen = true;
onScopeDispose(() => (isOpen = false));

cloudHandover.receive(({ content, folder, message, fileName }) =>
  draft.replace(
    { file: fieldsOr(content), folder, fileName: fileName?.replace(/\.json$/i, ''), aside: {} },
    message,
  ),
);

const startAfresh = (): Promise<void> => draft.replace(freshDraft(), 'Started a new cloud.');
const cloudName = (): string => nameOf(draft.state.value);
const nameFor = (ending: string): string => fileNameOf(cloudName(), ending);

async function save(): Promise<void> {
  const { file, folder } = draft.state.value;
  if (!connected.value) return saveJson(cloudName(), file);
  const saved = await host.saveFile(nameFor('json'), (path) => {
    const content = host.kind === 'desktop' ? movedTo(file, folder, path) : file;
    // A list of numbers reads best on one line.
    const text = JSON.stringify(content, null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (list) =>
      list.replace(/\s+/g, '').replaceAll(',', ', '),
    );
    return call('file.write', { path, content: `${text}\n` });
  });
  if (saved && host.kind === 'desktop') toast('Saved the cloud file.');
}

async function showProblem(): Promise<void> {
  await nextTick();
  const place = root.value?.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]');
  if (!place) return;
  if (!place.matches('input, select, textarea')) place.tabIndex = -1;
  place.focus({ preventScroll: true });
  place.scrollIntoView({ block: 'center' });
}

/** With an ending, the points also go to a file of that kind as they are drawn. */
async function draw(ending?: string): Promise<void> {
  if (drawer.isBusy.value || !draft.loaded.value) return;
  form.forgetRefusal();
  failure.value = undefined;
  if (form.failures.length > 0) return showProblem();
  const { file, folder, fileName } = draft.state.value;
  let id: number | undefined;
  const start = async (out?: string): Promise<void> => {
    id = await drawer.draw({ spec: file, fileName, folder: folder ?? undefined, out });
  };
  try {
    await (ending ? host.saveFile(nameFor(ending), start) : start());
  } catch (error) {
    if (drawer.wasStopped.value) return toast('Stopped. No points were saved.');
    if (!isOpen) return toastFailure(error);
    if (isFaultOfForm(error) && form.file === file) form.refuse(toFailure(error));
    else failure.value = toFailure(error);
    return showProblem();
  }
  if (id === undefined) return;
  const open = (): unknown => router.push(`/record/${id}`);
  if (isOpen) open();
  else toast('The cloud is drawn.', { action: { label: 'Open', run: open } });
}

const FORMATS = [
  { label: 'CSV table', hint: 'For spreadsheets', icon: Sheet, action: () => draw('csv') },
  {
    label: 'NumPy array',
    hint: 'The smallest and quickest, as .npy',
    icon: Binary,
    action: () => draw('npy'),
  },
  { label: 'JSON', hint: 'For other programs', icon: Braces, action: () => draw('json') },
];

onMenuCommand('new-cloud', startAfresh);
onMenuCommand('save', save);
onUndoKeys(undo);
onMenuCommand('run', draw);
onMenuCommand('pause', drawer.stop);
</script>

<template>
  <div ref="root" class="page">
    <PageHeader
      title="Cloud"
      description="Fill a region evenly, or match a mean and covariance. Your draft is kept as you type."
    >
      <UiButton
        variant="ghost"
        :icon="Undo2"
        label="Undo the last change"
        :disabled="!undo.canUndo.value"
        @click="undo.undo"
      />
      <UiButton
        variant="ghost"
        :icon="Redo2"
        label="Redo"
        :disabled="!undo.canRedo.value"
        @click="undo.redo"
      />
      <OtherDrafts :draft="draft" :name-of="nameOf" />
      <UiButton :icon="FilePlus" @click="startAfresh">New</UiButton>
      <UiButton :icon="FolderOpen" @click="attempt(() => chooseAndOpen(SPEC_ENDINGS))">Open…</UiButton>
      <UiButton
        :icon="Save"
        :title="`Save these settings as a cloud file (${keysOf('save')})`"
        @click="attempt(save)"
        >Save…</UiButton
      >
    </PageHeader>
    <div v-if="draft.loaded.value" class="editor">
      <div>
        <ErrorBoundary><CloudForm /></ErrorBoundary>
      </div>
      <div class="stack side">
        <div class="actions">
          <UiButton
            variant="primary"
            :icon="Play"
            :busy="drawer.isBusy.value"
            :title="keysOf('run')"
            @click="draw()"
            >Draw</UiButton
          >
          <UiMenu :items="FORMATS">
            <UiButton :disabled="drawer.isBusy.value">Draw to a file <ChevronDown :size="14" /></UiButton>
          </UiMenu>
        </div>
        <DrawProgress :drawer="drawer" />
        <UiNotice v-if="failure" tone="bad" title="The cloud was not drawn">{{ failure.message }}</UiNotice>
        <DrawSummary @show-problem="showProblem" />
      </div>
    </div>
    <UiState v-else kind="busy" title="Opening the draft…" />
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(270px, 26%, 400px);
  gap: var(--space-4);
  align-items: start;
}

.side {
  position: sticky;
  top: var(--space-4);
}

.actions {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-2);
}

@media (width < 980px) {
  .editor {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
