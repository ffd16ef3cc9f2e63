<script setup lang="ts">
import type { FieldProps } from './field.ts';
import FormField from './FormField.vue';

defineProps<FieldProps>();
const model = defineModel<boolean>();
</script>

<template>
  <FormField
    v-slot="{ control }"
    v-bind="{ label, term, help, error, hideLabel, disabled }"
    class="switch-field"
  >
    <input v-bind="control" v-model="model" type="checkbox" role="switch" />
  </FormField>
</template>

<style scoped>
.field.switch-field {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 2px var(--space-2);
  align-content: start;
}
.switch-field > :deep(:not(input)) {
  grid-column: 2;
}
input {
  grid-area: 1 / 1;
  width: 32px;
  height: 18px;
  margin: 0;
  padding: 2px;
  border-radius: 9px;
  background: light-dark(#8891a4, #5d677e);
  appearance: none;
  cursor: pointer;
}
input::before {
  content: '';
  display: block;
  width: 14px;
  height: 14px;
  border-radius: 50%;
  background: var(--surface);
  transition: translate 0.12s;
}
input:checked {
  background: var(--accent);
}
input:checked::before {
  translate: 14px;
}
input:disabled {
  opacity: 0.45;
}
</style>
