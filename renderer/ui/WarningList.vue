<script setup lang="ts">
import type { Warning } from '../../core/errors.ts';
import UiNotice from './UiNotice.vue';

defineProps<{ warnings: readonly Warning[] }>();
</script>

<template>
  <ul v-if="warnings.length > 0" class="stack tight" aria-label="Warnings">
    <li v-for="(warning, index) in warnings" :key="index">
      <UiNotice tone="warn">{{ warning.message }}</UiNotice>
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding: 0;
  list-style: none;
}
</style>
