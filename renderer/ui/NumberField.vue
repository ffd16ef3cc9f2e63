<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { FieldProps } from './field.ts';
import FormField from './FormField.vue';
import { entryText, readNumber, type NumberEntry } from './number-entry.ts';

const props = defineProps<
  FieldProps & { modelValue?: unknown; placeholder?: string | number; integer?: boolean }
>();
const emit = defineEmits<{
  /** Undefined when the field is empty, and NaN when its text is no number. */
  'update:modelValue': [value: number | undefined];
  /** The same with the text in place of NaN, for a draft that must keep it. */
  entry: [value: NumberEntry];
}>();

const text = ref(entryText(props.modelValue));
const entry = computed(() => readNumber(text.value, props.integer));
const value = computed(() => (typeof entry.value === 'string' ? NaN : entry.value));
const shownError = computed(() =>
  typeof entry.value === 'string'
    ? `Type a number, such as ${props.integer ? '100' : '0.25 or 1e-3'}.`
    : props.error,
);

// What was typed stays as typed ("1.", "1e-3") for as long as it means the model's value.
watch(
  () => props.modelValue,
  (model) => {
    const isSame = Object.is(model ?? undefined, value.value) || model === entry.value;
    if (!isSame) text.value = entryText(model);
  },
);

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  emit('update:modelValue', value.value);
  emit('entry', entry.value);
}
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, help, hideLabel, disabled }" :error="shownError">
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
