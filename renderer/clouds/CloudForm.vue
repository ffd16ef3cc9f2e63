<script setup lang="ts">
import { regionTitle } from '../../core/describe/cloud-names.ts';
import { TextField, UiCard } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import EitherNumber from './fields/EitherNumber.vue';
import RegionPicker from './fields/RegionPicker.vue';
import { useCloudForm } from './form.ts';
import RegionFields from './RegionFields.vue';
import { STARTER_COUNT } from './starters.ts';
import StrayKeys from './StrayKeys.vue';

const AMOUNTS = [
  {
    value: 'count',
    label: 'Count',
    help: 'Exactly this many points.',
    starter: STARTER_COUNT,
    integer: true,
  },
  {
    value: 'density',
    label: 'Density',
    help: 'Points per unit of volume. The count is then a Poisson draw.',
    starter: 100,
  },
];

const form = useCloudForm();

function text(key: string): object {
  return {
    modelValue: entryText(form.file[key]),
    error: form.error(key),
    'onUpdate:modelValue': (typed: string) => form.set({ [key]: typed || undefined }),
  };
}
</script>

<template>
  <div class="stack">
    <StrayKeys
      :file="form.file"
      @mended="(file, message) => form.draft.replace({ ...form.draft.state.value, file }, message)"
    />
    <UiCard title="Region">
      <div class="stack">
        <RegionPicker />
        <div class="fields"><RegionFields /></div>
      </div>
    </UiCard>
    <UiCard v-if="!('source' in form.region)" title="Points">
      <div class="fields">
        <EitherNumber label="How many, given by" :ways="AMOUNTS" />
        <TextField
          v-bind="text('seed')"
          label="Seed"
          placeholder="A new one each time"
          help="The same seed gives the same points."
        />
      </div>
    </UiCard>
    <UiCard title="In the history">
      <div class="fields">
        <TextField
          v-bind="text('name')"
          label="Name"
          :placeholder="form.draft.state.value.fileName ?? (form.parsed && regionTitle(form.parsed))"
        />
        <TextField
          v-bind="text('description')"
          class="description"
          label="Description"
          placeholder="Optional"
          multiline
        />
      </div>
    </UiCard>
  </div>
</template>

<style scoped>
.fields {
  --field-width: max(170px, 30%);
}

.description {
  grid-column: span 2;
}
</style>
