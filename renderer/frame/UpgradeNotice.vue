<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Progress } from '../../service/engine/events.ts';
import { call, onServiceEvent } from '../state/index.ts';
import { ProgressBar, UiNotice } from '../ui/index.ts';

const progress = shallowRef<Progress>();

onServiceEvent((event) => {
  if (event.type !== 'upgrading') return;
  const end = (): void => void (progress.value = undefined);
  // Every call that needs the database waits for the upgrade, so an answer marks its end.
  if (!progress.value) call('setting.get', { key: 'theme' }).then(end, end);
  progress.value = event;
});
</script>

<template>
  <UiNotice v-if="progress" tone="accent" title="Bringing your history up to date">
    <p>{{ progress.text }}</p>
    <ProgressBar label="Upgrade" :share="progress.share" />
  </UiNotice>
</template>
