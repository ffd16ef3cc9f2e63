<script setup lang="ts">
import { computed } from 'vue';
import { formatPath } from '../../core/spec/parse.ts';
import { NumberField, SelectField } from '../ui/index.ts';
import { useForm } from './form.ts';
import type { Steps } from './paths.ts';
import type { Setting } from './settings.ts';

const props = defineProps<{
  /** The object that holds the setting. */
  at: Steps;
  setting: Setting;
  /** What applies while the field is blank. */
  fallback?: unknown;
  /** Lets a choice be left blank too, so that it follows the fallback. */
  inherits?: boolean;
  term?: string;
  hideLabel?: boolean;
  disabled?: boolean;
}>();

const form = useForm();
const path = computed(() => [...props.at, props.setting.key]);
const shared = computed(() => ({
  label: props.setting.label,
  term: props.term,
  help: props.setting.help,
  error: form.error(path.value),
  hideLabel: props.hideLabel,
  disabled: props.disabled,
  'data-path': formatPath(path.value),
}));

const options = computed(() => {
  const { choices = [] } = props.setting;
  const inherited = choices.find(({ value }) => value === props.fallback)?.label;
  return props.inherits ? [{ value: '', label: `${inherited} (as the simulator)` }, ...choices] : choices;
});
</script>

<template>
  <SelectField
    v-if="setting.choices"
    v-bind="shared"
    :options="options"
    :model-value="form.get(path) ?? (inherits ? '' : fallback)"
    @update:model-value="form.set(path, $event || undefined)"
  />
  <NumberField
    v-else
    v-bind="shared"
    :integer="setting.integer"
    :model-value="form.get(path)"
    :placeholder="fallback === undefined ? undefined : String(fallback)"
    @entry="form.set(path, $event)"
  />
</template>
