<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { outlineIn, type Outline } from '../../core/charts/cloud-outline.ts';
import { formatWithin } from '../../core/charts/cloud-points.ts';
import { boundsOf } from '../../core/charts/plane.ts';
import { SigmabenchError } from '../../core/errors.ts';
import { factorOf } from '../../core/sampling/ellipsoid/factor.ts';
import { dimensionOf, type CloudSpec } from '../../core/spec/cloud.ts';

/** Tracing constraints tries them on a fine grid, so it waits for a pause in the typing, and leaves long ones out. */
const PAUSE_MS = 250;
const MOST_CHARACTERS = 300;
const SIZE = { width: 260, height: 150, margin: 8 };

const props = defineProps<{ spec?: CloudSpec }>();
const outline = shallowRef<Outline | null>(null);

function trace(spec: CloudSpec): Outline | null {
  const { region } = spec;
  if (dimensionOf(region) < 2) return null;
  if (region.kind === 'constraints' && region.constraints.join().length > MOST_CHARACTERS) return null;
  try {
    return outlineIn({ spec, findings: region.kind === 'ellipsoid' && { factor: factorOf(region) } }, [0, 1]);
  } catch (error) {
    // Drawing the cloud reports the same fault at its field.
    if (error instanceof SigmabenchError) return null;
    throw error;
  }
}

watch(
  () => props.spec,
  (spec, _, onCleanup) => {
    const timer = setTimeout(
      () => (outline.value = spec ? trace(spec) : null),
      spec?.region.kind === 'constraints' || !spec ? PAUSE_MS : 0,
    );
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);

const sketch = computed(() => {
  if (!outline.value) return undefined;
  const { x, y } = boundsOf(outline.value.lines.flat());
  const { width, height, margin } = SIZE;
  const scale = Math.min((width - 2 * margin) / (x[1] - x[0]), (height - 2 * margin) / (y[1] - y[0]));
  if (!(scale > 0 && scale < Infinity)) return undefined;
  const place = ([across, up]: number[]): string =>
    `${(width / 2 + (across - (x[0] + x[1]) / 2) * scale).toFixed(1)} ${(height / 2 - (up - (y[0] + y[1]) / 2) * scale).toFixed(1)}`;
  const [wide, tall] = [x, y].map(([low, high]) =>
    [low, high].map((end) => formatWithin(end, high - low)).join(' to '),
  );
  return {
    path: outline.value.lines.map((line) => `M${line.map(place).join('L')}Z`).join(''),
    isFilled:
      outline.value.isEdge &&
      !(props.spec && 'on' in props.spec.region && props.spec.region.on !== 'interior'),
    caption: `${outline.value.name}${props.spec && dimensionOf(props.spec.region) > 2 ? ' in the first two coordinates' : ''}: ${wide} across, and ${tall} up.`,
  };
});
</script>

<template>
  <figure v-if="sketch" class="stack tight">
    <svg :viewBox="`0 0 ${SIZE.width} ${SIZE.height}`" aria-hidden="true">
      <path :d="sketch.path" :class="{ filled: sketch.isFilled }" />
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

.filled {
  fill: color-mix(in srgb, var(--accent) 16%, transparent);
}
</style>
