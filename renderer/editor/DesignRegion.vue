<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { BAD_INPUT } from '../../core/errors.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { dimensionIn, fitted } from '../clouds/cloud-file.ts';
import RegionEditor from '../clouds/RegionEditor.vue';
import { SwitchField, TextField } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { useForm } from './form.ts';
import { fieldsOr, listOr, type Steps } from './paths.ts';

/** A region and the parameters that its points set. The slot holds further fields. */
const props = defineProps<{ path: Steps; kind: SimulatorKind }>();

const EXAMPLES: Record<SimulatorKind, string> = {
  command: 'mass, damping',
  tracker: 'q, sensors.0',
  synthetic: 'mean, sigma',
};

const form = useForm();
const namesPath = computed(() => [...props.path, 'parameters']);
const regionPath = computed(() => [...props.path, 'region']);
const written = computed(() => form.get(namesPath.value));
const isWhole = computed(() => typeof written.value === 'string');
const names = computed(() => (isWhole.value ? [written.value] : listOr(written.value)).map(entryText));

function read(typed: string, whole: boolean): string | string[] {
  if (whole) return typed.trim();
  return typed
    .split(typed.includes(',') ? ',' : /\s/)
    .map((name) => name.trim())
    .filter(Boolean);
}

const text = ref('');
watch(
  written,
  (now) => {
    if (JSON.stringify(now) !== JSON.stringify(read(text.value, isWhole.value)))
      text.value = names.value.join(', ');
  },
  { immediate: true },
);

/** The editor finds its fields' faults itself, which leaves those of the whole, such as a region with no end. */
const failures = computed(() => {
  const message = form.error(regionPath.value);
  return message ? [{ code: BAD_INPUT, path: formatPath(regionPath.value), message }] : [];
});

/** A box grows with its names. It does not shrink, or mending a name would lose a range. */
function name(typed: string): void {
  const parameters = read(typed, isWhole.value);
  const region = fieldsOr(form.get(regionPath.value));
  form.set(namesPath.value, parameters);
  if (region.kind === 'box' && !isWhole.value && parameters.length > dimensionIn(region))
    form.set(regionPath.value, fitted(region, parameters.length));
}

const help = computed(() => {
  if (isWhole.value) return 'It gets each point as a list of numbers.';
  const order = 'One for each coordinate, in order.';
  return props.kind === 'tracker' ? `${order} Nested settings go by path, counted from 0.` : order;
});
</script>

<template>
  <div class="stack" :data-path="formatPath(path)">
    <div class="fields">
      <TextField
        v-model="text"
        class="names"
        :label="isWhole ? 'Parameter' : 'Parameters'"
        :placeholder="isWhole ? undefined : `Such as ${EXAMPLES[kind]}`"
        :help="help"
        :error="form.error(namesPath)"
        :data-path="formatPath(namesPath)"
        @update:model-value="name"
      />
      <slot />
    </div>
    <SwitchField
      v-if="kind !== 'synthetic'"
      label="One parameter gets the whole point"
      :model-value="isWhole"
      @update:model-value="form.set(namesPath, read(names[0] ?? '', Boolean($event)))"
    />
    <RegionEditor
      :model-value="form.get(regionPath)"
      :failures="failures"
      :path="formatPath(regionPath)"
      :names="isWhole ? undefined : names"
      :data-path="formatPath(regionPath)"
      @update:model-value="form.set(regionPath, $event)"
    />
    <p v-if="form.ownError(path)" class="field-error">{{ form.ownError(path) }}</p>
  </div>
</template>

<style scoped>
.names {
  grid-column: span 2;
}
</style>
