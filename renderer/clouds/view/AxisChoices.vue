<script setup lang="ts">
import { SelectField } from '../../ui/index.ts';
import type { Projection } from './projection.ts';

const props = defineProps<{ projection: Projection; columns: string[] }>();
const { axes } = props.projection;

const ROLES = [[], ['Along'], ['Across', 'Up'], ['Across', 'Deep', 'Up']];
const choices = props.columns.map((label, value) => ({ value, label }));

/** A column that is already shown changes places with this one. */
function choose(place: number, axis: number): void {
  axes.value = axes.value.map((old, at) => (at === place ? axis : old === axis ? axes.value[place] : old));
}
</script>

<template>
  <div v-if="columns.length > axes.length" class="row choices">
    <SelectField
      v-for="(role, place) in ROLES[axes.length]"
      :key="role"
      class="axis"
      :label="role"
      :options="choices"
      :model-value="axes[place]"
      @update:model-value="choose(place, $event)"
    />
  </div>
</template>

<style scoped>
.choices {
  column-gap: var(--space-4);
}

.axis.axis {
  display: flex;
  flex-direction: row;
  align-items: center;
  gap: 6px;
}
</style>
