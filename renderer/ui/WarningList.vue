<script setup lang="ts">
import type { Warning } from '../../core/errors.ts';
import UiNotice from './UiNotice.vue';

/** One banner for all, so that they do not push the result off the screen. */
defineProps<{ warnings: readonly Warning[] }>();
</script>

<template>
  <UiNotice v-if="warnings.length > 0" tone="warn">
    <ul aria-label="Warnings">
      <li v-for="(warning, index) in warnings" :key="index">{{ warning.message }}</li>
    </ul>
  </UiNotice>
</template>

<style scoped>
ul {
  padding: 0;
  list-style: none;
}
li + li {
  margin-top: 6px;
  padding-top: 6px;
  border-top: 1px solid color-mix(in srgb, var(--warn) 18%, transparent);
}
</style>
