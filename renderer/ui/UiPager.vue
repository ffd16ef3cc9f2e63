<script setup lang="ts">
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, watchEffect } from 'vue';
import { formatCount } from '../../core/format.ts';
import UiButton from './UiButton.vue';

/** The model is the page, from 0. Nothing shows while one page holds all. */
const props = defineProps<{ count: number; perPage: number }>();
const page = defineModel<number>({ required: true });
const last = computed(() => Math.max(0, Math.ceil(props.count / props.perPage) - 1));

watchEffect(() => {
  if (page.value > last.value) page.value = last.value;
});
</script>

<template>
  <div v-if="last > 0" class="row pager">
    <span class="muted small" role="status">
      {{ formatCount(page * perPage + 1) }}–{{ formatCount(Math.min(count, (page + 1) * perPage)) }} of
      {{ formatCount(count) }}
    </span>
    <UiButton small :icon="ChevronFirst" label="First page" :disabled="page === 0" @click="page = 0" />
    <UiButton small :icon="ChevronLeft" label="Previous page" :disabled="page === 0" @click="page--" />
    <UiButton small :icon="ChevronRight" label="Next page" :disabled="page === last" @click="page++" />
    <UiButton small :icon="ChevronLast" label="Last page" :disabled="page === last" @click="page = last" />
  </div>
</template>

<style scoped>
.pager {
  gap: var(--space-1);
}
span {
  margin-right: var(--space-2);
  font-variant-numeric: tabular-nums;
}
</style>
