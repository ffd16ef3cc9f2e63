<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import { attempt, dismiss, toasts, UNDO, type Toast } from '../state/toasts.ts';
import { onUndoKeys } from '../state/undo-keys.ts';
import { UiButton } from '../ui/index.ts';

const SECONDS = { plain: 5, actionable: 15 };
const EDITORS = ['/experiment', '/cloud'];

const stack = useTemplateRef('stack');
const ages = new WeakMap<Toast, number>();

// Toasts do not age while they are being read. A failure stays until it is dismissed.
setInterval(() => {
  if (document.hidden || stack.value?.matches(':hover, :focus-within')) return;
  for (const toast of toasts.value.filter(({ failed }) => !failed)) {
    ages.set(toast, (ages.get(toast) ?? 0) + 1);
    if (ages.get(toast)! > (toast.action ? SECONDS.actionable : SECONDS.plain)) dismiss(toast.id);
  }
}, 1000);

const route = useRoute();
watch(
  () => route.path,
  (path) => EDITORS.includes(path) || (toasts.value = toasts.value.filter(({ aboutDraft }) => !aboutDraft)),
);

// Changes of a draft are undone from the last one back, so the earlier offers wait behind it.
const shown = computed(() => {
  const latest = toasts.value.findLast(({ aboutDraft }) => aboutDraft);
  return toasts.value.filter((toast) => !toast.aboutDraft || toast === latest);
});

function act({ id, action }: Toast): void {
  dismiss(id);
  void attempt(action!.run);
}

onUndoKeys({
  undo() {
    const offer = toasts.value.findLast(({ action }) => action?.label === UNDO);
    if (offer) act(offer);
  },
});
</script>

<template>
  <section ref="stack" class="toasts" aria-label="Messages" aria-live="polite">
    <div v-for="toast in shown" :key="toast.id" class="toast" :role="toast.failed ? 'alert' : undefined">
      <CircleAlert v-if="toast.failed" class="failed" :size="16" />
      <p>{{ toast.message }}</p>
      <UiButton v-if="toast.action" small @click="act(toast)">{{ toast.action.label }}</UiButton>
      <UiButton variant="ghost" small :icon="X" label="Dismiss" @click="dismiss(toast.id)" />
    </div>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  /* Above the editors' bars, and between the buttons that stand at either end of a row. */
  bottom: 100px;
  left: 55%;
  z-index: 15;
  display: grid;
  gap: var(--space-2);
  width: min(420px, 90vw);
  translate: -50%;
}
.toast {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-2) var(--space-2) 14px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--surface-raised);
  box-shadow: var(--shadow-raised);
}
p {
  flex: 1;
  max-height: 30vh;
  padding-block: var(--space-1);
  overflow: hidden;
  overflow-wrap: anywhere;
}
.failed {
  margin-top: 6px;
  color: var(--bad);
}
</style>
