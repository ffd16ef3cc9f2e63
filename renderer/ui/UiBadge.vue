<script setup lang="ts">
import type { Tone } from './wording.ts';

defineProps<{ tone?: Tone }>();
</script>

<template>
  <span :class="['badge', tone]"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 5px;
  height: 22px;
  padding: 0 var(--space-2);
  border-radius: 11px;
  background: var(--hover);
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
  white-space: nowrap;
}
.accent {
  background: var(--accent-soft);
  color: var(--accent);
}
.good {
  background: var(--good-soft);
  color: var(--good);
}
.warn {
  background: var(--warn-soft);
  color: var(--warn);
}
.bad {
  background: var(--bad-soft);
  color: var(--bad);
}
</style>
