<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { FIRST_VIEWPOINT } from '../../../core/charts/cloud-space.ts';
import { UiButton } from '../../ui/index.ts';
import type { Projection } from './projection.ts';

const props = defineProps<{ projection: Projection }>();
const { viewpoint, zoom } = props.projection;

const ANGLES = [
  { key: 'turn', label: 'Turn', most: 180 },
  { key: 'tilt', label: 'Tilt', most: 90 },
] as const;

function set(key: 'turn' | 'tilt', event: Event): void {
  viewpoint.value = { ...viewpoint.value, [key]: (event.target as HTMLInputElement).valueAsNumber };
}

function reset(): void {
  [viewpoint.value, zoom.value] = [FIRST_VIEWPOINT, 1];
}
</script>

<template>
  <div class="turning small">
    <span class="muted">Drag the picture, or:</span>
    <label v-for="{ key, label, most } in ANGLES" :key="key">
      {{ label }}
      <input
        type="range"
        :min="-most"
        :max="most"
        step="5"
        :value="viewpoint[key]"
        @input="set(key, $event)"
      />
    </label>
    <label>Zoom <input v-model.number="zoom" type="range" min="1" max="5" step="0.25" /></label>
    <UiButton variant="ghost" small :icon="RotateCcw" label="Reset the view" @click="reset" />
  </div>
</template>

<style scoped>
.turning,
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  white-space: nowrap;
}

label {
  flex: 1;
  min-width: 0;
  color: var(--muted);
}

input {
  width: 100%;
  min-width: 0;
}
</style>
