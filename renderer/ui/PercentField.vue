<script setup lang="ts">
import { computed } from 'vue';
import type { FieldProps } from './field.ts';
import FormField from './FormField.vue';
import { percentText, readPercent, type NumberEntry } from './number-entry.ts';
import { useTyped } from './typed.ts';

/** The model and the placeholder are shares, from 0 to 1. `high` is for one that is seldom near 0, such as a confidence. */
const props = defineProps<FieldProps & { modelValue?: unknown; placeholder?: unknown; high?: boolean }>();
/** Text that is no percentage is passed on as it is. */
const emit = defineEmits<{ 'update:modelValue': [value: NumberEntry] }>();

const { text, entry } = useTyped(
  () => props.modelValue,
  (value) => percentText(value).replace(/\s*%$/, ''),
  (typed) => readPercent(typed, props.high),
);
const shownError = computed(() =>
  typeof entry.value === 'string' && typeof props.modelValue !== 'number'
    ? `Give a percentage, such as ${props.high ? 95 : 2}.`
    : props.error,
);

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  emit('update:modelValue', entry.value);
}
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, term, help, hideLabel, disabled }" :error="shownError">
    <div class="percent">
      <input
        v-bind="control"
        class="input"
        :value="text"
        :placeholder="percentText(placeholder)"
        inputmode="decimal"
        autocomplete="off"
        spellcheck="false"
        @input="type"
      />
      <span v-if="!text.includes('%')" class="suffix">%</span>
    </div>
  </FormField>
</template>

<style scoped>
.percent {
  position: relative;
}
</style>
