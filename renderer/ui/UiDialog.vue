<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import UiButton from './UiButton.vue';

/** It is a form: Enter, or a button of type "submit" in the `footer` slot, emits `submit`. */
defineProps<{ title: string; description?: string; wide?: boolean }>();
defineEmits<{ submit: [] }>();
const open = defineModel<boolean>('open', { required: true });
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent :class="['dialog', { wide }]">
        <form novalidate @submit.prevent="$emit('submit')">
          <div class="dialog-heading">
            <DialogTitle>{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </div>
          <div v-if="$slots.default" class="dialog-body stack"><slot /></div>
          <div v-if="$slots.footer" class="dialog-footer row"><slot name="footer" /></div>
          <UiButton
            class="dialog-close"
            variant="ghost"
            small
            :icon="X"
            label="Close"
            @click="open = false"
          />
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(8 11 20 / 50%);
}
.dialog {
  position: fixed;
  top: 8vh;
  left: 50%;
  z-index: 20;
  width: min(540px, 94vw);
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  translate: -50%;
}
.dialog.wide {
  width: min(780px, 94vw);
}
.dialog > form {
  display: flex;
  flex-direction: column;
  max-height: 86vh;
}
.dialog-heading {
  display: grid;
  gap: 2px;
  padding: 18px 52px var(--space-3) 20px;
  overflow-wrap: anywhere;
}
.dialog-heading h2 {
  font-size: var(--text-large);
}
.dialog-body {
  padding: var(--space-1) 20px 20px;
  overflow: auto;
}
.dialog-footer {
  justify-content: flex-end;
  padding: var(--space-3) 20px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>
