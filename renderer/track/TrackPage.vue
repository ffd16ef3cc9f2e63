<script setup lang="ts">
import { FolderOpen, Radar, Save } from '@lucide/vue';
import { shallowRef } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { digitsFor, formatNumber, formatPercent } from '../../core/format.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';
import { SPEC_ENDINGS, useOpening } from '../frame/opening.ts';
import { host } from '../host/index.ts';
import { trackHandover } from '../state/handover.ts';
import { attempt, call, onMenuCommand } from '../state/index.ts';
import { fileNameOf, PageHeader, UiButton, UiCard, UiPager, UiState } from '../ui/index.ts';

const PER_PAGE = 50;
const LIKELIEST = 4;

const shown = shallowRef<{ name: string; result?: TrackResult; failure?: string }>();
const page = shallowRef(0);

trackHandover.receive(async ({ name, content }) => {
  const opened = (shown.value = { name });
  const outcome = await call('track.run', { input: content }).then(
    (result) => ({ result }),
    (error: unknown) => ({ failure: toFailure(error).message }),
  );
  if (shown.value === opened) shown.value = { name, ...outcome };
});

const { chooseAndOpen } = useOpening();
const choose = (): unknown => attempt(() => chooseAndOpen(SPEC_ENDINGS));

async function save(): Promise<void> {
  if (!shown.value?.result) return;
  const content = `${JSON.stringify(shown.value.result, null, 2)}\n`;
  const name = fileNameOf(`${shown.value.name.replace(/\.\w+$/, '')} result`, 'json');
  await host.saveFile(name, (path) => call('file.write', { path, content }));
}
onMenuCommand('save', save);

function stateText(value: number, variance: number): string {
  const spread = Math.sqrt(variance);
  return `${formatNumber(value, digitsFor(value, spread))} ± ${formatNumber(spread, 2)}`;
}

function associations(beta: number[] = []): string {
  return beta
    .map((share, index) => ({ share, label: index === 0 ? 'missed' : `measurement ${index}` }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .slice(0, LIKELIEST)
    .map(({ share, label }) => `${label}: ${formatPercent(share)}`)
    .join(' · ');
}
</script>

<template>
  <div class="page">
    <PageHeader
      title="Track file"
      description="Runs the tracking filter on given measurements. The result is not kept in the history."
    >
      <UiButton :icon="FolderOpen" @click="choose">Open…</UiButton>
      <UiButton :icon="Save" :disabled="!shown?.result" @click="attempt(save)">Save the result…</UiButton>
    </PageHeader>
    <UiCard
      v-if="shown?.result"
      :title="shown.name"
      description="Each track after the last update, with one standard deviation. The saved result holds the full covariances."
      flush
    >
      <template #actions
        ><UiPager v-model="page" :count="shown.result.tracks.length" :per-page="PER_PAGE"
      /></template>
      <table class="table">
        <thead>
          <tr>
            <th
              v-for="heading in ['Track', 'x', 'x speed', 'y', 'y speed']"
              :key="heading"
              scope="col"
              class="number"
            >
              {{ heading }}
            </th>
            <th scope="col">Likeliest in the last update</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="({ mean, covariance }, row) in shown.result.tracks.slice(
              page * PER_PAGE,
              (page + 1) * PER_PAGE,
            )"
            :key="row"
          >
            <th scope="row" class="number">{{ page * PER_PAGE + row + 1 }}</th>
            <td v-for="(value, axis) in mean" :key="axis" class="number">
              {{ stateText(value, covariance[axis][axis]) }}
            </td>
            <td>{{ associations(shown.result.beta[page * PER_PAGE + row]) }}</td>
          </tr>
        </tbody>
      </table>
    </UiCard>
    <UiCard v-else>
      <UiState
        v-if="shown?.failure"
        kind="failed"
        :title="`${shown.name} cannot be tracked`"
        :message="shown.failure"
      />
      <UiState v-else-if="shown" kind="busy" title="Tracking…" />
      <UiState
        v-else
        kind="empty"
        :icon="Radar"
        title="Drop a track file here"
        message="It holds the starting tracks, the sensors, and each scan’s measurements."
      >
        <UiButton variant="primary" @click="choose">Choose a file…</UiButton>
      </UiState>
    </UiCard>
  </div>
</template>
