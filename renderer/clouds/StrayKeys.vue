<script setup lang="ts">
import { computed } from 'vue';
import { stepsOf, valueAt, withValue, type Steps } from '../editor/paths.ts';
import { reasonOf, UiButton, UiNotice } from '../ui/index.ts';
import type { Fields } from './cloud-file.ts';
import { useCloudForm } from './form.ts';

/** What an opened file holds that has no place in the form. It stays until the user decides. */
const form = useCloudForm();

const strays = computed(() =>
  form.failures
    .filter(({ message }) => /is not a known key|give only one of the two|leave this out/.test(message))
    .map((failure) => ({
      steps: stepsOf(form.file, failure.path!),
      meant: failure.message.match(/did you mean "(\w+)"\?$/)?.[1],
      reason: reasonOf(failure),
    }))
    .filter(({ steps }) => steps.length > 0),
);

/** Without a new name the key is removed. */
function rename(steps: Steps, name?: string): void {
  const without = withValue(form.file, steps, undefined);
  const file = (
    name ? withValue(without, steps.with(-1, name), valueAt(form.file, steps)) : without
  ) as Fields;
  void form.draft.replace(
    { ...form.draft.state.value, file },
    `${name ? 'Renamed' : 'Removed'} “${steps.at(-1)}”.`,
  );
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
