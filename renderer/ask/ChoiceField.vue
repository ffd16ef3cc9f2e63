<script setup lang="ts">
import { computed } from 'vue';
import { SelectField, type Choice } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';

/** A choice that may not have been made yet, or that a file made outside the list. */
const props = defineProps<{ label: string; choices: readonly Choice<string>[]; value: unknown }>();
defineEmits<{ choose: [value: string] }>();

const chosen = computed(() => entryText(props.value));
const options = computed(() =>
  props.choices.some(({ value }) => value === chosen.value)
    ? props.choices
    : [{ value: chosen.value, label: chosen.value || 'Choose…' }, ...props.choices],
);
</script>

<template>
  <SelectField
    :label="label"
    :options="options"
    :model-value="chosen"
    @update:model-value="$emit('choose', $event)"
  />
</template>
