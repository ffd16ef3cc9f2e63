<script setup lang="ts">
import { ref } from 'vue';
import { TextField, UiButton, UiDialog } from '../ui/index.ts';

const props = defineProps<{ folder: string }>();
const emit = defineEmits<{ close: []; choose: [folder: string] }>();

const typed = ref(props.folder);

function choose(): void {
  if (typed.value.trim() === '') return;
  emit('choose', typed.value.trim());
  emit('close');
}
</script>

<template>
  <UiDialog
    open
    title="Where is its program?"
    description="Its command runs in this folder from now on."
    @update:open="emit('close')"
    @submit="choose"
  >
    <TextField
      v-model="typed"
      label="Folder"
      mono
      help="The full path of the folder that holds the program."
      :error="typed.trim() === '' ? 'Give the full path of a folder.' : undefined"
    />
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Try again</UiButton>
    </template>
  </UiDialog>
</template>
