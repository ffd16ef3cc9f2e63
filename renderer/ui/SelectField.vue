<script setup lang="ts" generic="Value">
import type { Choice, FieldProps } from './field.ts';
import FormField from './FormField.vue';

defineProps<FieldProps & { options: readonly Choice<Value>[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, term, help, error, hideLabel, disabled }">
    <select v-bind="control" v-model="model" class="input">
      <!-- Keyed by value: where a choice changes the list, Vue leaves the selection on the same element. -->
      <option v-for="option in options" :key="String(option.value)" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </FormField>
</template>
