<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { RegionSpec } from '../../core/spec/cloud.ts';
import { SKETCH_SIZE, sketchOf, type Sketch } from './sketch.ts';

/** Constraints take a survey, so they wait for a pause in the typing. */
const PAUSE_MS = 400;

const props = defineProps<{ region?: RegionSpec; names?: string[] }>();
const sketch = shallowRef<Sketch>();
const subject = computed(() => JSON.stringify([props.region, props.names]));

watch(
  subject,
  (_, __, onCleanup) => {
    const { region, names } = props;
    const timer = setTimeout(
      () => (sketch.value = region && sketchOf(region, names)),
      region?.kind === 'constraints' || !region ? PAUSE_MS : 0,
    );
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);
</script>

<template>
  <figure v-if="sketch" class="stack tight">
    <svg
      v-if="sketch.path || sketch.dots"
      :viewBox="`0 0 ${SKETCH_SIZE.width} ${SKETCH_SIZE.height}`"
      aria-hidden="true"
    >
      <path :d="sketch.path" :class="{ filled: sketch.isFilled }" />
      <path :d="sketch.dots" class="dots" />
    </svg>
    <figcaption class="field-help">{{ sketch.caption }}</figcaption>
  </figure>
</template>

<style scoped>
svg {
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

path {
  fill: none;
  fill-rule: evenodd;
  stroke: var(--accent);
  stroke-linejoin: round;
  stroke-width: 1.5;
}

.dots {
  opacity: 0.6;
  stroke-linecap: round;
  stroke-width: 2.5;
}

.filled {
  fill: color-mix(in srgb, var(--accent) 16%, transparent);
}
</style>
