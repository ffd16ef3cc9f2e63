<script setup lang="ts">
import { FilePlus, FolderOpen, Redo2, Save, Undo2 } from '@lucide/vue';
import ErrorBoundary from '../frame/ErrorBoundary.vue';
import { SPEC_ENDINGS, useOpening } from '../frame/opening.ts';
import { host } from '../host/index.ts';
import { attempt, call, onMenuCommand, toast } from '../state/index.ts';
import { onUndoKeys } from '../state/undo-keys.ts';
import { fileNameOf, PageHeader, UiButton, UiState } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { newExperiment, useExperimentDraft, usePlacement } from './draft.ts';
import ExperimentForm from './ExperimentForm.vue';
import { valueAt } from './paths.ts';

const { state: draft, loaded, undo } = useExperimentDraft();
const { loaded: placementLoaded } = usePlacement();
const { canUndo, canRedo } = undo;
const { chooseAndOpen } = useOpening();

async function save(): Promise<void> {
  const { file } = draft.value;
  const name = fileNameOf(entryText(valueAt(file, ['name'])) || 'experiment', 'json');
  const content = `${JSON.stringify(file, null, 2)}\n`;
  const saved = await host.saveFile(name, (path) => call('file.write', { path, content }));
  if (saved && host.kind === 'desktop') toast('Saved the experiment file.');
}
onMenuCommand('save', save);
onUndoKeys(undo);
</script>

<template>
  <div class="page">
    <PageHeader
      title="Experiment"
      description="Find the best of several designs in few runs. Your draft is kept as you type."
    >
      <UiButton
        variant="ghost"
        :icon="Undo2"
        label="Undo the last change"
        :disabled="!canUndo"
        @click="undo.undo"
      />
      <UiButton variant="ghost" :icon="Redo2" label="Redo" :disabled="!canRedo" @click="undo.redo" />
      <UiButton :icon="FilePlus" @click="newExperiment()">New</UiButton>
      <UiButton :icon="FolderOpen" @click="attempt(() => chooseAndOpen(SPEC_ENDINGS))">Open…</UiButton>
      <UiButton :icon="Save" @click="attempt(save)">Save…</UiButton>
    </PageHeader>
    <!-- New and Undo stand outside it, so that no draft can lock the user out. -->
    <ErrorBoundary v-if="loaded && placementLoaded"><ExperimentForm /></ErrorBoundary>
    <UiState v-else kind="busy" title="Opening your draft…" />
  </div>
</template>
