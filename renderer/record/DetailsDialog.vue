<script setup lang="ts">
import { computed, ref } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { nameField } from '../../core/spec/fields.ts';
import { check } from '../../core/spec/parse.ts';
import type { RecordSummary } from '../../service/store/record.ts';
import { call, toast } from '../state/index.ts';
import { reasonOf, TextField, UiButton, UiDialog, UiNotice } from '../ui/index.ts';

const props = defineProps<{ record: RecordSummary }>();
const emit = defineEmits<{ close: [] }>();

const name = ref(props.record.name);
const notes = ref(props.record.notes);
const failure = ref<string>();

const nameError = computed(() => {
  const checked = check(nameField, name.value.trim(), ['name']);
  return checked.ok ? undefined : reasonOf(checked.failures[0]);
});

const edits = (): { id: number; name?: string; notes: string } => ({
  id: props.record.id,
  name: name.value.trim() || undefined,
  notes: notes.value,
});

async function save(): Promise<void> {
  if (nameError.value) return;
  try {
    await call('record.edit', edits());
    emit('close');
  } catch (error) {
    failure.value = toFailure(error).message;
  }
}

/** A stray Escape, or a click beside the dialog, must not cost a page of notes. */
function cancel(): void {
  const typed = edits();
  const keep = { label: 'Keep them', run: () => call('record.edit', typed) };
  if (notes.value !== props.record.notes) toast('Your notes were not saved.', { action: keep });
  emit('close');
}
</script>

<template>
  <UiDialog
    open
    title="Name and notes"
    description="The history searches both."
    @update:open="cancel"
    @submit="save"
  >
    <TextField v-model="name" label="Name" :error="nameError" />
    <TextField v-model="notes" class="notes" label="Notes" multiline />
    <UiNotice v-if="failure" tone="bad">{{ failure }}</UiNotice>
    <template #footer>
      <UiButton @click="cancel">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Save</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.notes :deep(textarea) {
  min-height: 120px;
}
</style>
