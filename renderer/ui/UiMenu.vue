<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import { useTemplateRef } from 'vue';
import { attempt } from '../state/toasts.ts';
import type { MenuItem } from './menu.ts';

/** The slot holds the button that opens it. An action that fails shows its message. */
defineProps<{ items: readonly MenuItem[]; align?: 'start' | 'end' }>();
const open = defineModel<boolean>('open');

const trigger = useTemplateRef('trigger');
let chosen: MenuItem | undefined;

/** Acts once the focus is back on the button, so that a dialog which the action opens returns it there. */
function closed(event: Event): void {
  if (!chosen) return;
  event.preventDefault();
  (trigger.value?.$el as HTMLElement | undefined)?.focus();
  void attempt(chosen.action);
  chosen = undefined;
}
</script>

<template>
  <DropdownMenuRoot v-model:open="open" :modal="false">
    <DropdownMenuTrigger ref="trigger" as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        :align="align ?? 'end'"
        :side-offset="4"
        :collision-padding="8"
        loop
        @close-auto-focus="closed"
      >
        <template v-for="item in items" :key="item.label">
          <DropdownMenuSeparator v-if="item.separated" class="menu-line" />
          <DropdownMenuItem
            :class="['menu-item', { danger: item.danger }]"
            :disabled="item.disabled"
            @select="chosen = item"
          >
            <component :is="item.icon" v-if="item.icon" :size="16" />
            <span>
              {{ item.label }}
              <span v-if="item.hint" class="menu-hint">{{ item.hint }}</span>
            </span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  z-index: 30;
  min-width: 190px;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: var(--space-1);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 8px;
  outline: 0;
  background: var(--surface-raised);
  box-shadow: var(--shadow-raised);
}
.menu-item {
  display: flex;
  gap: 10px;
  padding: 6px 10px;
  border-radius: var(--radius);
  outline-offset: -2px;
  cursor: pointer;
}
.menu-item svg {
  margin-top: 2px;
  opacity: 0.75;
}
.menu-item[data-highlighted] {
  background: var(--accent-soft);
}
.menu-item[data-disabled] {
  opacity: 0.45;
  cursor: default;
}
.menu-item.danger {
  color: var(--bad);
}
.menu-hint {
  display: block;
  color: var(--muted);
  font-size: var(--text-small);
}
.menu-line {
  margin: var(--space-1) 0;
  border-top: 1px solid var(--border);
}
</style>
