<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Tone } from './wording.ts';

defineProps<{ tone: Tone; title?: string }>();

const ICONS = { neutral: Info, accent: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };
</script>

<template>
  <div :class="['notice', tone]" :role="tone === 'bad' ? 'alert' : undefined">
    <component :is="ICONS[tone]" :size="16" class="symbol" />
    <div class="words">
      <strong v-if="title">{{ title }}</strong>
      <slot />
    </div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--muted);
  display: flex;
  align-items: flex-start;
  gap: 10px;
  padding: 10px var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
  border-radius: 8px;
  background: var(--surface-sunken);
  font-size: 13.5px;
}
.symbol {
  margin-top: 2px;
  color: var(--tone);
}
.words {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
strong {
  display: block;
  font-weight: 600;
}
.row {
  margin-block: -4px;
}
.accent {
  --tone: var(--accent);
  background: var(--accent-soft);
}
.good {
  --tone: var(--good);
  background: var(--good-soft);
}
.warn {
  --tone: var(--warn);
  background: var(--warn-soft);
}
.bad {
  --tone: var(--bad);
  background: var(--bad-soft);
}
</style>
