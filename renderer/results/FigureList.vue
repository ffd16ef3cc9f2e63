<script setup lang="ts">
import type { Fact } from '../../core/charts/facts.ts';

defineProps<{ figures: Fact[] }>();
</script>

<template>
  <dl class="figures">
    <div v-for="{ label, value, detail } in figures" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd>
        <span class="value truncate" :title="value">{{ value }}</span>
        <span class="muted small">{{ detail }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) 0;
  font-variant-numeric: tabular-nums;
}
.figures > div {
  flex: 1 1 auto;
  min-width: 150px;
  max-width: 100%;
  padding-right: var(--space-4);
}
.figures > div + div {
  padding-left: var(--space-4);
  border-left: 1px solid var(--border);
}
dd {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 var(--space-2);
}
.value {
  max-width: 340px;
  font-size: 19px;
  font-weight: 620;
  letter-spacing: -0.01em;
}
</style>
