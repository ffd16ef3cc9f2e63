<script setup lang="ts">
import { computed } from 'vue';
import { reasonOf, UiButton, UiNotice } from '../ui/index.ts';
import { changed, fieldsOf, type Fields } from './cloud-file.ts';
import { useCloudForm } from './form.ts';

/** What an opened file holds that has no place in the form. It stays until the user decides. */
const form = useCloudForm();

const strays = computed(() =>
  form.failures
    .filter(({ message }) => /is not a known key|give only one of the two|leave this out/.test(message))
    .map((failure) => {
      const [, within = '', key] = failure.path!.match(/^(region\.radialLaw\.|region\.)?(.*)/s)!;
      const meant = failure.message.match(/did you mean "(\w+)"\?$/)?.[1];
      return { within, key, meant, reason: reasonOf(failure) };
    }),
);

/** Without a new name the key is removed. */
function rename({ within, key }: { within: string; key: string }, name?: string): void {
  const renamed = (fields: Fields, [step, ...rest]: string[]): Fields =>
    step
      ? changed(fields, { [step]: renamed(fieldsOf(fields[step]), rest) })
      : changed(fields, { [key]: undefined, ...(name && { [name]: fields[key] }) });
  const file = renamed(form.file, within.split('.'));
  void form.draft.replace({ ...form.draft.state.value, file }, `${name ? 'Renamed' : 'Removed'} “${key}”.`);
}
</script>

<template>
  <UiNotice
    v-for="stray in strays"
    :key="stray.within + stray.key"
    tone="bad"
    :title="`The file’s “${stray.key}”`"
    tabindex="-1"
  >
    {{ stray.reason }}
    <template #actions>
      <UiButton v-if="stray.meant" small @click="rename(stray, stray.meant)"
        >Use it as “{{ stray.meant }}”</UiButton
      >
      <UiButton small @click="rename(stray)">Remove it</UiButton>
    </template>
  </UiNotice>
</template>
