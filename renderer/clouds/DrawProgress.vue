<script setup lang="ts">
import { Square } from '@lucide/vue';
import { computed } from 'vue';
import { attempt, useJobs } from '../state/index.ts';
import { ProgressBar, UiButton, UiCard } from '../ui/index.ts';
import type { Drawer } from './drawing.ts';

const props = defineProps<{ drawer: Drawer }>();
const jobs = useJobs();
const job = computed(() => jobs.running.get(props.drawer.id.value ?? 0));
</script>

<template>
  <UiCard v-if="drawer.isBusy.value">
    <div class="stack tight">
      <ProgressBar label="Drawing" :share="job?.share || undefined" />
      <div class="line">
        <span class="muted small">{{ job?.text ?? 'Starting…' }}</span>
        <UiButton small :icon="Square" :disabled="drawer.id.value === undefined" @click="attempt(drawer.stop)"
          >Stop</UiButton
        >
      </div>
    </div>
  </UiCard>
</template>

<style scoped>
.line {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-2);
  font-variant-numeric: tabular-nums;
}
</style>
