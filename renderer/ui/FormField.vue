<script setup lang="ts">
import { computed, useId } from 'vue';
import type { FieldProps } from './field.ts';

/** Bind the slot's `control` to the input, which ties it to the label, the help and the error. */
const props = defineProps<FieldProps>();
const id = useId();
const control = computed(() => ({
  id,
  disabled: props.disabled,
  'aria-invalid': props.error ? true : undefined,
  'aria-describedby': props.error || props.help ? `${id}-note` : undefined,
}));
</script>

<template>
  <div class="field">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : 'field-label'">{{ label }}</label>
    <slot :control="control" />
    <p v-if="error || help" :id="`${id}-note`" :class="error ? 'field-error' : 'field-help'">
      {{ error || help }}
    </p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
}
</style>
