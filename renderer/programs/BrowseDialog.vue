<script setup lang="ts">
import { ref } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { call } from '../state/api.ts';
import { reasonOf } from '../ui/field.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import FolderBrowser from './FolderBrowser.vue';

const props = defineProps<{ what: 'program' | 'folder'; start: string | null }>();
const emit = defineEmits<{ choose: [folder: string, command?: string[]]; close: [] }>();

const folder = ref(props.start ?? '');
const error = ref<string>();

async function useFolder(): Promise<void> {
  if (props.what === 'program') return;
  try {
    emit('choose', (await call('folder.list', { folder: folder.value.trim() || undefined })).folder);
  } catch (failure) {
    error.value = reasonOf(toFailure(failure));
  }
}
</script>

<template>
  <UiDialog
    :open="true"
    :title="`Choose the ${what}`"
    :description="
      what === 'program'
        ? 'Pick its file. The command and the folder are filled in for you.'
        : 'The program runs in this folder.'
    "
    @update:open="emit('close')"
    @submit="useFolder"
  >
    <FolderBrowser
      v-model="folder"
      :picks-files="what === 'program'"
      :error="error"
      @update:model-value="error = undefined"
      @pick="(place, command) => emit('choose', place, command)"
    />
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton v-if="what === 'folder'" variant="primary" type="submit">Use this folder</UiButton>
    </template>
  </UiDialog>
</template>
