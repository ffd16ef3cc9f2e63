<script setup lang="ts">
import { computed } from 'vue';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { TextField } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import ChoiceField from './ChoiceField.vue';
import { outputNames } from './question.ts';

/** A list of the outputs or, while none is known, a name to type. */
const props = defineProps<{ outputs: OutputTable; value: unknown }>();
defineEmits<{ choose: [output: string | undefined] }>();

const choices = computed(() =>
  outputNames(props.outputs).map((name) => {
    const unit = props.outputs.known[name]?.unit;
    return { value: name, label: unit ? `${name} (${unit})` : name };
  }),
);
</script>

<template>
  <ChoiceField
    v-if="choices.length > 0"
    label="Output"
    :choices="choices"
    :value="value"
    @choose="$emit('choose', $event)"
  />
  <TextField
    v-else
    label="Output"
    placeholder="Its name in the answer"
    :model-value="entryText(value)"
    @update:model-value="$emit('choose', $event || undefined)"
  />
</template>
