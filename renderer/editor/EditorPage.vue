<script setup lang="ts">
import { FilePlus, FolderOpen, Redo2, Save, Undo2 } from '@lucide/vue';
import ErrorBoundary from '../frame/ErrorBoundary.vue';
import { SPEC_ENDINGS, useOpening } from '../frame/opening.ts';
import OtherDrafts from '../frame/OtherDrafts.vue';
import { attempt, keysOf, onMenuCommand, saveJson } from '../state/index.ts';
import { usePlacement } from '../state/placement.ts';
import { onUndoKeys } from '../state/undo-keys.ts';
import { PageHeader, UiButton, UiState } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { newExperiment, useExperimentDraft, type ExperimentDraft } from './draft.ts';
import ExperimentForm from './ExperimentForm.vue';
import { valueAt } from './paths.ts';

const whole = useExperimentDraft();
const { state: draft, loaded, undo } = whole;
const { loaded: placementLoaded } = usePlacement();
const { canUndo, canRedo } = undo;
const { chooseAndOpen } = useOpening();

const nameOf = ({ file }: ExperimentDraft): string =>
  entryText(valueAt(file, ['name'])).slice(0, 60) || 'Unnamed experiment';

function save(): Promise<void> {
  const { file } = draft.value;
  return saveJson(entryText(valueAt(file, ['name'])) || 'experiment', file);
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
      <OtherDrafts :draft="whole" :name-of="nameOf" />
      <UiButton :icon="FilePlus" :title="keysOf('new-experiment')" @click="newExperiment()">New</UiButton>
      <UiButton :icon="FolderOpen" :title="keysOf('open')" @click="attempt(() => chooseAndOpen(SPEC_ENDINGS))"
        >Open…</UiButton
      >
      <UiButton :icon="Save" :title="keysOf('save')" @click="attempt(save)">Save…</UiButton>
    </PageHeader>
    <!-- New and Undo stand outside it, so that no draft can lock the user out. -->
    <ErrorBoundary v-if="loaded && placementLoaded"><ExperimentForm /></ErrorBoundary>
    <UiState v-else kind="busy" title="Opening your draft…" />
  </div>
</template>
