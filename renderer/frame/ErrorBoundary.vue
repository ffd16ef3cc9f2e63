<script setup lang="ts">
import { onErrorCaptured, ref } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { sentenceOf } from '../ui/field.ts';
import { UiButton, UiState } from '../ui/index.ts';

/** Vue's codes for a fault in setup, rendering, an update or a lazy component, as words and as a build gives them. */
const BREAKS_THE_VIEW =
  /setup function|render function|component update|async component|runtime-(0|1|13|15)$/;

const message = ref<string>();

// Any other fault leaves the view whole, and goes on to be shown as a toast.
onErrorCaptured((error, _, where) => {
  if (!BREAKS_THE_VIEW.test(where)) return true;
  console.error(error);
  message.value = sentenceOf(toFailure(error));
  return false;
});
</script>

<template>
  <UiState v-if="message !== undefined" kind="failed" title="This could not be shown" :message="message">
    <UiButton @click="message = undefined">Try again</UiButton>
  </UiState>
  <slot v-else />
</template>
