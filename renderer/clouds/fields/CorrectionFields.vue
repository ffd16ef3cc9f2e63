<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed } from 'vue';
import { TABLE_ENDINGS } from '../../frame/opening.ts';
import { host } from '../../host/index.ts';
import { attempt } from '../../state/index.ts';
import { FormField, SelectField, SwitchField, UiButton } from '../../ui/index.ts';
import { BLANK } from '../cloud-file.ts';
import { setSource, useCloudForm } from '../form.ts';
import { splitPath } from '../source.ts';

const ORIGINS = [
  { value: false, label: 'Gaussian draws' },
  { value: true, label: 'A table of my own' },
];

const form = useCloudForm();
const source = computed(() => String(form.region.source ?? ''));

const hasSource = computed({
  get: () => 'source' in form.region,
  set(isOn) {
    form.putAside('source', form.region.source);
    setSource(form, isOn ? (form.recall('source') ?? BLANK) : undefined);
  },
});

const isExact = computed({
  get: () => form.region.exact !== false,
  set: (exact) => form.setRegion({ exact }),
});

async function chooseSource(): Promise<void> {
  const file = await host.chooseFile(TABLE_ENDINGS);
  if (!file) return;
  const { folder, name } = splitPath(file.path);
  form.setFolder(folder);
  form.setRegion({ source: name });
}

const sourceError = computed(() => {
  const { folder } = form.draft.state.value;
  if (!source.value) return 'Choose the file that holds your points.';
  const error = form.error('region.source');
  if (error && folder === null) return `${error} Choose the table again.`;
  // In a browser the folder is that of an uploaded copy, and means nothing to the user.
  return error && folder && host.kind === 'browser' ? error.replaceAll(folder, '') : error;
});
</script>

<template>
  <SelectField
    v-model="hasSource"
    label="Start from"
    :options="ORIGINS"
    help="Your own points can be corrected too."
  />
  <FormField
    v-if="hasSource"
    v-slot="{ control }"
    class="wide"
    label="Table of points"
    help="CSV, TSV or xlsx, with a point in each row and a coordinate in each column."
    :error="sourceError"
  >
    <div class="source">
      <input v-bind="control" class="input" :value="source" placeholder="No file yet" readonly />
      <UiButton :icon="FolderOpen" @click="attempt(chooseSource)">Choose a table…</UiButton>
    </div>
  </FormField>
  <SwitchField
    v-if="!hasSource || !isExact"
    v-model="isExact"
    class="wide"
    label="Exact moments"
    help="Correct the points so that their own mean and covariance equal the targets, not just on average."
    :error="form.error('region.exact')"
  />
</template>

<style scoped>
.source {
  display: flex;
  gap: var(--space-2);
}
</style>
