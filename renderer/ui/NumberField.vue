<script setup lang="ts">
import { computed } from 'vue';
import type { FieldProps } from './field.ts';
import FormField from './FormField.vue';
import { entryText, readNumber, type NumberEntry } from './number-entry.ts';
import { useTyped } from './typed.ts';

const props = defineProps<
  FieldProps & { modelValue?: unknown; placeholder?: string | number; integer?: boolean }
>();
const emit = defineEmits<{
  /** Undefined when the field is empty, and NaN when its text is no number. */
  'update:modelValue': [value: number | undefined];
  /** The same with the text in place of NaN, for a draft that must keep it. */
  entry: [value: NumberEntry];
}>();

const { text, entry } = useTyped(
  () => props.modelValue,
  entryText,
  (typed) => readNumber(typed, props.integer),
);
const value = computed(() => (typeof entry.value === 'string' ? NaN : entry.value));
const shownError = computed(() =>
  typeof entry.value === 'string'
    ? `Type a number, such as ${props.integer ? '100' : '0.25 or 1e-3'}.`
    : props.error,
);

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  emit('update:modelValue', value.value);
  emit('entry', entry.value);
}
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, term, help, hideLabel, disabled }" :error="shownError">
    <input
      v-bind="control"
      class="input"
      :value="text"
      :placeholder="entryText(placeholder)"
      :inputmode="integer ? 'numeric' : 'decimal'"
      autocomplete="off"
      spellcheck="false"
      @input="type"
    />
  </FormField>
</template>
