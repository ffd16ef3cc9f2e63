<script setup lang="ts">
import { computed } from 'vue';
import { SelectField, SwitchField, UiSegmented } from '../../ui/index.ts';
import type { Projection } from './projection.ts';

const props = defineProps<{ projection: Projection; columns: string[] }>();
const { axes, equalScales } = props.projection;

const ROLES = [[], ['Along'], ['Across', 'Up'], ['Across', 'Deep', 'Up']];
const views = ['Histogram', '2-D', '3-D']
  .slice(0, props.columns.length)
  .map((label, at) => ({ value: at + 1, label }));
const choices = props.columns.map((label, value) => ({ value, label }));

const size = computed({
  get: () => axes.value.length,
  set: (next) => (axes.value = [...new Set([...axes.value, 0, 1, 2])].slice(0, next)),
});

/** A column that is already shown changes places with this one. */
function choose(place: number, axis: number): void {
  axes.value = axes.value.map((old, at) => (at === place ? axis : old === axis ? axes.value[place] : old));
}
</script>

<template>
  <div v-if="columns.length > 1" class="bar">
    <UiSegmented v-model="size" label="View" :options="views" />
    <template v-if="columns.length > size">
      <SelectField
        v-for="(role, place) in ROLES[size]"
        :key="role"
        class="axis"
        :label="role"
        :options="choices"
        :model-value="axes[place]"
        @update:model-value="choose(place, $event)"
      />
    </template>
    <SwitchField v-if="size > 1" v-model="equalScales" label="Equal scales" />
    <span v-if="size === 3" class="muted small">Drag the picture to turn it.</span>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-4);
}

.axis.axis {
  display: flex;
  flex-direction: row;
  align-items: center;
  gap: 6px;
}
</style>
