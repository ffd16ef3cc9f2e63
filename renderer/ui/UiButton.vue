<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';

const props = defineProps<{
  variant?: 'primary' | 'ghost' | 'danger';
  icon?: Component;
  /** Names a button that shows only its icon. */
  label?: string;
  small?: boolean;
  /** Shows a spinner and ignores clicks, but keeps the focus. */
  busy?: boolean;
}>();
const emit = defineEmits<{ click: [event: MouseEvent] }>();

function click(event: MouseEvent): void {
  if (props.busy) event.preventDefault();
  else emit('click', event);
}
</script>

<template>
  <button
    type="button"
    :class="['button', variant, { compact: small, square: !$slots.default }]"
    :aria-label="label"
    :title="label"
    :aria-busy="busy || undefined"
    @click="click"
  >
    <LoaderCircle v-if="busy" class="spin" :size="small ? 14 : 16" />
    <component :is="icon" v-else-if="icon" :size="small ? 14 : 16" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  --height: var(--control);
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--height);
  padding: 0 var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 13.5px;
  font-weight: 550;
  white-space: nowrap;
  cursor: pointer;
}
.button:enabled:hover {
  background: var(--hover);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
.compact {
  --height: 28px;
  padding: 0 10px;
  font-size: 13px;
}
.square {
  width: var(--height);
  padding: 0;
}
.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}
.primary:enabled:hover {
  background: var(--accent-hover);
}
.ghost {
  border-color: transparent;
  background: none;
  color: var(--muted);
}
.ghost:enabled:hover {
  color: var(--text);
}
.danger {
  border-color: var(--bad);
  color: var(--bad);
}
</style>
