<script setup lang="ts">
import type { Fact } from '../../core/describe/facts.ts';
import { TermLink } from '../ui/index.ts';

defineProps<{ figures: Fact[] }>();

/** More letters than fit on one line in the large type. */
const LONG_VALUE = 32;
</script>

<template>
  <dl class="figures">
    <div v-for="{ label, value, detail } in figures" :key="label">
      <dt class="muted small">
        <TermLink :term="label">{{ label }}</TermLink>
      </dt>
      <dd>
        <span :class="['value', value.length > LONG_VALUE ? 'long' : 'truncate']" :title="value">{{
          value
        }}</span>
        <span class="muted small detail">{{ detail }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) 0;
  overflow: hidden;
  font-variant-numeric: tabular-nums;
}
/* Equal widths hold still as the figures change. The rule before the first of each line is cut off. */
.figures > div {
  flex: 1 1 0;
  min-width: min-content;
  margin-left: calc(-1px - var(--space-4));
  margin-right: var(--space-4);
  padding-inline: var(--space-4);
  border-left: 1px solid var(--border);
}
dt {
  white-space: nowrap;
}
dd {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 var(--space-2);
}
.detail {
  width: max-content;
  max-width: 340px;
}
.value {
  max-width: 340px;
  font-size: 19px;
  font-weight: 620;
  letter-spacing: -0.01em;
}
.value.long {
  display: -webkit-box;
  width: max-content;
  overflow: hidden;
  font-size: 15px;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
