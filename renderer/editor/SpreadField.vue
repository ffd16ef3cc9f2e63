<script setup lang="ts">
import { computed } from 'vue';
import { formatPath } from '../../core/spec/parse.ts';
import { diagonal } from '../../core/spec/tracker-fields.ts';
import type { Definiteness } from '../../core/stats/covariance.ts';
import CovarianceEditor from '../covariance/CovarianceEditor.vue';
import { NumberField, UiSegmented } from '../ui/index.ts';
import { useForm } from './form.ts';
import { valueAt, type Steps } from './paths.ts';

/** One variance for all axes, or a whole covariance. With `automatic`, it may also be left out. */
const props = defineProps<{
  path: Steps;
  label: string;
  axes: string[];
  need: Definiteness;
  automatic?: { label: string; help: string; matrix?: number[][] };
}>();

const form = useForm();
const value = computed(() => form.get(props.path));

const options = computed(() => [
  ...(props.automatic ? [{ value: 'automatic', label: props.automatic.label }] : []),
  { value: 'variance', label: 'One variance' },
  { value: 'matrix', label: 'Full covariance' },
]);

let lastMatrix: unknown;
const shape = computed({
  get: () =>
    Array.isArray(value.value)
      ? 'matrix'
      : value.value === undefined && props.automatic
        ? 'automatic'
        : 'variance',
  set(next) {
    if (shape.value === 'matrix') lastMatrix = value.value;
    const present = value.value ?? props.automatic?.matrix;
    const variance = [present, valueAt(present, [0, 0]), 1].find((given) => typeof given === 'number')!;
    const matrix =
      lastMatrix ?? (Array.isArray(present) ? present : diagonal(props.axes.map(() => variance)));
    form.set(props.path, { automatic: undefined, variance, matrix }[next]);
  },
});

/** The editor cannot change the size, so a file's matrix of another size is shown cut or padded. */
const matrix = computed(() =>
  props.axes.map((_, i) => props.axes.map((_, j) => valueAt(value.value, [i, j]) as number)),
);
</script>

<template>
  <div class="stack tight" :data-path="formatPath(path)">
    <span class="field-label">{{ label }}</span>
    <UiSegmented v-model="shape" :label="label" :options="options" />
    <p v-if="shape === 'automatic'" class="field-help">{{ automatic?.help }}</p>
    <NumberField
      v-else-if="shape === 'variance'"
      class="variance"
      label="Variance"
      :help="`The same for ${axes.slice(0, -1).join(', ')} and ${axes.at(-1)}.`"
      :model-value="value"
      :error="form.error(path)"
      @entry="form.set(path, $event ?? null)"
    />
    <CovarianceEditor
      v-else
      :model-value="matrix"
      :label="`${label}, as a matrix`"
      hide-label
      :axes="axes"
      :need="need"
      :error="form.error(path)"
      @update:model-value="form.set(path, $event)"
    />
  </div>
</template>

<style scoped>
.variance {
  max-width: 230px;
}
</style>
