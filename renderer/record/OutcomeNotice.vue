<script setup lang="ts">
import { computed, ref } from 'vue';
import { UiButton, UiNotice } from '../ui/index.ts';
import type { Tone } from '../ui/wording.ts';
import FolderDialog from './FolderDialog.vue';

/** `folder` is where the record's program ran. With it comes the offer to try another. */
const props = defineProps<{ message: string; tone: Tone; title: string; folder?: string | null }>();
defineEmits<{ retry: [folder: string] }>();

/** What a program printed follows the first line. */
const lines = computed(() => props.message.split('\n'));
const asking = ref(false);
</script>

<template>
  <UiNotice :tone="tone" :title="title">
    {{ lines[0] }}
    <details v-if="lines.length > 1">
      <summary>Details</summary>
      <pre>{{ lines.slice(1).join('\n') }}</pre>
    </details>
    <template #actions>
      <UiButton v-if="folder" small @click="asking = true">Change the folder…</UiButton>
      <slot />
      <FolderDialog
        v-if="asking && folder"
        :folder="folder"
        @close="asking = false"
        @choose="$emit('retry', $event)"
      />
    </template>
  </UiNotice>
</template>

<style scoped>
summary {
  width: fit-content;
  margin-top: var(--space-1);
  font-weight: 550;
  cursor: pointer;
}
pre {
  margin-top: var(--space-1);
  white-space: pre-wrap;
}
</style>
