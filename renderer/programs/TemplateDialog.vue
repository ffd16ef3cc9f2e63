<script setup lang="ts">
import { ref, watch } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../core/spec/languages.ts';
import { replaceExperiment } from '../editor/draft.ts';
import { call } from '../state/api.ts';
import { reasonOf } from '../ui/field.ts';
import { UiButton, UiDialog, UiSegmented } from '../ui/index.ts';
import FolderBrowser from './FolderBrowser.vue';

const emit = defineEmits<{ done: [] }>();
const open = defineModel<boolean>('open', { required: true });

const OPTIONS = LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));

const language = ref<Language>('python');
const folder = ref('');
const error = ref<string>();
const busy = ref(false);
watch([folder, language, open], () => (error.value = undefined));

async function create(): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  try {
    const made = await call('program.init', { folder: folder.value.trim(), language: language.value });
    const draft = { file: made.experiment, folder: made.folder, trusted: true };
    await replaceExperiment(draft, `Wrote ${made.files[1]}. Put your own model into it.`);
    open.value = false;
    emit('done');
  } catch (failure) {
    error.value = reasonOf(toFailure(failure));
  } finally {
    busy.value = false;
  }
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Start from a template"
    description="Writes a short program and its experiment, which run as they are. It overwrites nothing."
    @submit="create"
  >
    <div class="row"><UiSegmented v-model="language" label="Language" :options="OPTIONS" /></div>
    <FolderBrowser
      v-model="folder"
      may-be-new
      help="Add a name to the path for a new folder."
      :error="error"
    />
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :busy="busy">Write the files</UiButton>
    </template>
  </UiDialog>
</template>
