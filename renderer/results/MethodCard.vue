<script setup lang="ts">
import { UiCard } from '../ui/index.ts';

defineProps<{ paragraphs: string[] }>();
</script>

<template>
  <UiCard title="Method">
    <div class="stack tight">
      <p v-for="paragraph in paragraphs" :key="paragraph">{{ paragraph }}</p>
    </div>
  </UiCard>
</template>

<style scoped>
p {
  max-width: 100ch;
}
</style>
