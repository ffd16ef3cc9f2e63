<script setup lang="ts" generic="Value">
import type { Choice, FieldProps } from './field.ts';
import FormField from './FormField.vue';

defineProps<FieldProps & { options: readonly Choice<Value>[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, term, help, error, hideLabel, disabled }">
    <select v-bind="control" v-model="model" class="input">
      <option v-for="(option, index) in options" :key="index" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </FormField>
</template>
