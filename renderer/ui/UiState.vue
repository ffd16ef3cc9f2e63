<script setup lang="ts">
import { CircleAlert, Inbox, LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';

/** Stands where content would be. The slot holds buttons. */
defineProps<{ kind: 'empty' | 'busy' | 'failed'; title: string; message?: string; icon?: Component }>();

const ICONS = { empty: Inbox, busy: LoaderCircle, failed: CircleAlert };
const ROLES = { empty: undefined, busy: 'status', failed: 'alert' };
</script>

<template>
  <div :class="['state', kind]" :role="ROLES[kind]">
    <span class="symbol">
      <component :is="icon ?? ICONS[kind]" :size="22" :class="{ spin: kind === 'busy' }" />
    </span>
    <p class="headline">{{ title }}</p>
    <p v-if="message" class="message">{{ message }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.state {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: var(--space-1);
  padding: 56px var(--space-5);
  text-align: center;
}
.symbol {
  display: grid;
  place-items: center;
  width: 48px;
  height: 48px;
  margin-bottom: var(--space-2);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}
.failed .symbol {
  background: var(--bad-soft);
  color: var(--bad);
}
.headline {
  font-size: var(--text-large);
  font-weight: 600;
}
.message {
  max-width: 520px;
  color: var(--muted);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.row {
  margin-top: var(--space-3);
}
</style>
