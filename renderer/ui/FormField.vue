<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { entryFor } from '../help/glossary.ts';
import TermLink from '../help/TermLink.vue';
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

const explained = computed(() => (props.hideLabel ? undefined : (props.term ?? props.label)));
const explaining = ref(false);
/** F1 stands in for the question mark, which would double the stops of the Tab key. */
function explain(event: KeyboardEvent): void {
  if (!explained.value || !entryFor(explained.value)) return;
  event.preventDefault();
  explaining.value = true;
}
</script>

<template>
  <div class="field" @keydown.f1="explain">
    <div :class="hideLabel ? 'visually-hidden' : 'field-label'">
      <label :for="id">{{ label }}</label>
      <TermLink v-if="explained" v-model:open="explaining" :term="explained" tabindex="-1" />
    </div>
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
