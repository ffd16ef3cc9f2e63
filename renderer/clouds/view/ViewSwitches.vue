<script setup lang="ts">
import { computed } from 'vue';
import { SwitchField, UiSegmented } from '../../ui/index.ts';
import type { Projection } from './projection.ts';

const props = defineProps<{ projection: Projection; dimension: number }>();
const { axes, equalScales } = props.projection;

const views = ['Histogram', '2-D', '3-D']
  .slice(0, props.dimension)
  .map((label, at) => ({ value: at + 1, label }));

const size = computed({
  get: () => axes.value.length,
  set: (next) => (axes.value = [...new Set([...axes.value, 0, 1, 2])].slice(0, next)),
});
</script>

<template>
  <div v-if="dimension > 1" class="row switches">
    <SwitchField v-if="size > 1" v-model="equalScales" label="Equal scales" />
    <UiSegmented v-model="size" label="View" :options="views" />
  </div>
</template>

<style scoped>
.switches {
  column-gap: var(--space-4);
}
</style>
