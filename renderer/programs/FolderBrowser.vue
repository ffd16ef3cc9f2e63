<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue';
import { nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import type { FolderListing } from '../../service/files/program-files.ts';
import { call } from '../state/api.ts';
import { coalesce } from '../state/coalesce.ts';
import { reasonOf } from '../ui/field.ts';
import { TextField, UiButton } from '../ui/index.ts';

/** The folders of the service's machine, in the page, since a browser's own dialog gives no paths. */
const props = defineProps<{ picksFiles?: boolean; help?: string; error?: string; mayBeNew?: boolean }>();
const emit = defineEmits<{ pick: [folder: string, command: string[]] }>();
/** As typed. Blank starts in the service's own folder. */
const typed = defineModel<string>({ required: true });

const listing = shallowRef<FolderListing>();
const fault = ref('');
const list = useTemplateRef('list');

async function load(): Promise<void> {
  const asked = typed.value;
  const isFirst = !listing.value && !fault.value;
  try {
    const found = await call('folder.list', { folder: asked.trim() || undefined });
    if (typed.value !== asked) return;
    [listing.value, fault.value] = [found, ''];
    if (isFirst) typed.value = found.folder;
  } catch (error) {
    if (typed.value === asked) [listing.value, fault.value] = [undefined, reasonOf(toFailure(error))];
  }
}
watch(typed, coalesce(load, 100), { immediate: true });

async function enter(folder: string): Promise<void> {
  typed.value = folder;
  await nextTick();
  // The button that had the focus is about to go.
  list.value?.focus();
}

function choose({ path, command }: FolderListing['entries'][number]): void {
  if (!command) void enter(path);
  else if (props.picksFiles) emit('pick', listing.value!.folder, command);
}
</script>

<template>
  <div class="stack tight">
    <div class="place">
      <TextField v-model="typed" label="Folder" mono :help="help" :error="error" />
      <UiButton
        :icon="ArrowUp"
        label="Go up one folder"
        :disabled="!listing?.parent"
        @click="enter(listing!.parent!)"
      />
    </div>
    <ul ref="list" tabindex="0" aria-label="In this folder">
      <li v-for="entry in listing?.entries" :key="entry.path">
        <button type="button" :disabled="Boolean(entry.command) && !picksFiles" @click="choose(entry)">
          <component :is="entry.command ? File : Folder" :size="15" />{{ entry.name }}
        </button>
      </li>
      <li v-if="fault" class="muted note">{{ mayBeNew ? 'A new folder will be made.' : fault }}</li>
      <li v-else-if="listing?.entries.length === 0" class="muted note">This folder is empty.</li>
      <li v-else-if="listing?.leftOut" class="muted note">
        {{ plural(listing.leftOut, 'more name') }} not shown.
      </li>
    </ul>
  </div>
</template>

<style scoped>
.place {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-2);
}
.place > button {
  margin-top: 23px;
}
ul {
  height: 220px;
  margin: 0;
  padding: var(--space-1);
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  list-style: none;
}
li > button,
.note {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  min-height: 28px;
  padding: 0 var(--space-2);
  border: 0;
  border-radius: var(--radius);
  background: none;
  font: inherit;
  text-align: left;
  overflow-wrap: anywhere;
}
li > button:enabled {
  color: inherit;
  cursor: pointer;
}
li > button:enabled:hover {
  background: var(--surface-sunken);
}
svg {
  flex: none;
}
</style>
