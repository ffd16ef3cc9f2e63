<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { ref } from 'vue';
import { host } from '../host/index.ts';
import { isAsking } from '../state/menu.ts';
import { attempt, toast } from '../state/toasts.ts';
import { useOpening } from './opening.ts';

const { openFile } = useOpening();

/** Entering a child comes before leaving its parent, so a count tells when the drag has left the window. */
const depth = ref(0);

function onFileDrag(
  type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  handle: (files: File[]) => unknown,
): void {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (!isAsking()) handle([...event.dataTransfer.files]);
  });
}

// No pointer events come during a drag, so one shows that it has ended, even if no event said so.
addEventListener('pointermove', () => (depth.value = 0));
onFileDrag('dragenter', () => depth.value++);
onFileDrag('dragover', () => (depth.value ||= 1));
onFileDrag('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
onFileDrag('drop', (files) => {
  depth.value = 0;
  if (files.length > 1) toast('Drop one file at a time.', { failed: true });
  if (files.length === 1) void attempt(async () => openFile(await host.acceptDropped(files[0])));
});
</script>

<template>
  <div v-if="depth > 0" class="drop">
    <FileDown :size="40" />
    <h2>Drop the file to open it</h2>
    <p class="muted">A table of results to rank, an experiment, cloud or track file, or an exported bundle</p>
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: var(--space-3);
  z-index: 50;
  display: grid;
  place-content: center;
  justify-items: center;
  gap: var(--space-2);
  border: 2px dashed var(--accent);
  border-radius: 16px;
  background: color-mix(in srgb, var(--accent-soft) 94%, transparent);
  color: var(--accent);
  pointer-events: none;
}
h2 {
  font-size: var(--text-title);
}
</style>
