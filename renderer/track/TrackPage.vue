<script setup lang="ts">
import { FolderOpen, Radar, Save } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import ChartCard from '../charts/ChartCard.vue';
import { SPEC_ENDINGS, useOpening } from '../frame/opening.ts';
import { shownGroup } from '../home/examples.ts';
import { trackHandover } from '../state/handover.ts';
import { attempt, onMenuCommand, saveJson } from '../state/index.ts';
import { PageHeader, UiButton, UiCard, UiState } from '../ui/index.ts';
import { trackChart } from './chart.ts';
import { useTrackFile } from './store.ts';
import TrackTable from './TrackTable.vue';

const ABOUT = 'Runs the tracking filter on given measurements. The result is not kept in the history.';

const file = useTrackFile();
trackHandover.receive(file.open);
const { opened } = storeToRefs(file);
const tracked = computed(() => opened.value?.tracked);

const { chooseAndOpen } = useOpening();
const choose = (): unknown => attempt(() => chooseAndOpen(SPEC_ENDINGS));

async function save(): Promise<void> {
  if (!tracked.value) return;
  await saveJson(`${opened.value!.fileName.replace(/\.\w+$/, '')} result`, tracked.value.result);
}
onMenuCommand('save', save);
</script>

<template>
  <div class="page">
    <PageHeader
      :title="tracked ? (tracked.input.name ?? opened!.fileName) : 'Track a file'"
      :description="tracked?.input.description || ABOUT"
    >
      <template v-if="tracked" #default>
        <UiButton :icon="FolderOpen" @click="choose">Another file…</UiButton>
        <UiButton :icon="Save" @click="attempt(save)">Save the result…</UiButton>
      </template>
    </PageHeader>
    <template v-if="tracked">
      <ChartCard :draw="(look) => trackChart(tracked!.input, tracked!.result, look)" />
      <TrackTable :result="tracked.result" />
    </template>
    <UiCard v-else-if="opened">
      <UiState
        v-if="opened.failure"
        kind="failed"
        :title="`${opened.fileName} cannot be tracked`"
        :message="opened.failure"
      >
        <UiButton @click="choose">Choose another file…</UiButton>
      </UiState>
      <UiState v-else kind="busy" title="Tracking…" />
    </UiCard>
    <UiState
      v-else
      class="drop-target"
      kind="empty"
      :icon="Radar"
      title="Drop a track file here"
      message="It holds the starting tracks, the sensors, and each scan’s measurements."
    >
      <UiButton variant="primary" @click="choose">Choose a file…</UiButton>
      <UiButton @click="((shownGroup = 'track'), $router.push('/'))">See the examples</UiButton>
    </UiState>
  </div>
</template>
