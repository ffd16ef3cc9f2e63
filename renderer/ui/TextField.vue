<script setup lang="ts">
import type { FieldProps } from './field.ts';
import FormField from './FormField.vue';

defineProps<
  FieldProps & { modelValue?: string; placeholder?: string; multiline?: boolean; mono?: boolean }
>();
defineEmits<{ 'update:modelValue': [text: string] }>();
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, term, help, error, hideLabel, disabled }">
    <component
      :is="multiline ? 'textarea' : 'input'"
      v-bind="control"
      :class="['input', { mono }]"
      :value="modelValue ?? ''"
      :placeholder="placeholder"
      autocomplete="off"
      spellcheck="false"
      @input="$emit('update:modelValue', $event.target.value)"
    />
  </FormField>
</template>
