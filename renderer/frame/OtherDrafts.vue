<script setup lang="ts" generic="Value">
import { FileClock } from '@lucide/vue';
import { ref, shallowRef, watch } from 'vue';
import { attempt, type Draft } from '../state/index.ts';
import { formatTime, UiButton, UiMenu, type MenuItem } from '../ui/index.ts';

/** What other tabs and earlier windows left in an editor whose draft is `perTab`. */
const props = defineProps<{ draft: Draft<Value>; nameOf: (value: Value) => string }>();

const note = (label: string): MenuItem[] => [{ label, disabled: true, action: () => undefined }];

const open = ref(false);
const items = shallowRef(note('Looking…'));

async function list(): Promise<void> {
  const seen = new Set([JSON.stringify(props.draft.state.value)]);
  const others = (await props.draft.others()).filter(
    ({ value }) => seen.size < seen.add(JSON.stringify(value)).size,
  );
  const found = others.map(({ at, value }) => ({
    label: props.nameOf(value),
    hint: formatTime(at),
    action: () => props.draft.replace(value, `Opened the draft of ${formatTime(at)}.`),
  }));
  items.value = found.length > 0 ? found : note('There is no other draft');
}
watch(open, (now) => now && attempt(list));
</script>

<template>
  <UiMenu v-model:open="open" :items="items">
    <UiButton variant="ghost" :icon="FileClock" label="Other drafts" />
  </UiMenu>
</template>
