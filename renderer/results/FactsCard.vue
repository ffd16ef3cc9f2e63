<script setup lang="ts">
import type { Fact } from '../../core/describe/facts.ts';
import { TermLink, UiCard } from '../ui/index.ts';

defineProps<{ title: string; facts: Fact[] }>();
</script>

<template>
  <UiCard :title="title">
    <dl>
      <div v-for="({ label, value }, index) in facts" :key="index">
        <dt class="muted">
          <TermLink :term="label">{{ label }}</TermLink>
        </dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
  </UiCard>
</template>

<style scoped>
dl > div {
  display: flex;
  justify-content: space-between;
  gap: var(--space-5);
  padding-block: 5px;
  border-top: 1px solid var(--border);
}
dt {
  flex: none;
}
dd {
  font-variant-numeric: tabular-nums;
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
