<script setup lang="ts">
import { computed } from 'vue';
import { stepsOf, valueAt, withValue, type Steps } from '../editor/paths.ts';
import { reasonOf, UiButton, UiNotice } from '../ui/index.ts';
import type { Fields } from './cloud-file.ts';
import { useRegionForm } from './region-form.ts';

/** What an opened file holds that has no place in the form. It stays until the user decides. */
const props = defineProps<{ file: Fields }>();
const emit = defineEmits<{ mended: [file: Fields, message: string] }>();
const form = useRegionForm();

const strays = computed(() =>
  form.failures
    .filter(({ fault }) => fault === 'stray-key')
    .map((failure) => ({
      steps: stepsOf(props.file, failure.path!),
      meant: failure.meant,
      reason: reasonOf(failure),
    }))
    .filter(({ steps }) => steps.length > 0),
);

/** Without a new name the key is removed. */
function rename(steps: Steps, name?: string): void {
  const without = withValue(props.file, steps, undefined);
  const file = (
    name ? withValue(without, steps.with(-1, name), valueAt(props.file, steps)) : without
  ) as Fields;
  emit('mended', file, `${name ? 'Renamed' : 'Removed'} “${steps.at(-1)}”.`);
}
</script>

<template>
  <UiNotice
    v-for="{ steps, meant, reason } in strays"
    :key="steps.join()"
    tone="bad"
    :title="`The file’s “${steps.at(-1)}”`"
  >
    {{ reason }}
    <template #actions>
      <UiButton v-if="meant" small @click="rename(steps, meant)">Use it as “{{ meant }}”</UiButton>
      <UiButton small @click="rename(steps)">Remove it</UiButton>
    </template>
  </UiNotice>
</template>
