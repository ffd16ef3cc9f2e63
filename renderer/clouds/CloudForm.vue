<script setup lang="ts">
import { computed, type Component } from 'vue';
import { TextField, UiCard } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import BallFields from './fields/BallFields.vue';
import ConstraintsFields from './fields/ConstraintsFields.vue';
import EitherNumber from './fields/EitherNumber.vue';
import EllipsoidFields from './fields/EllipsoidFields.vue';
import GaussianFields from './fields/GaussianFields.vue';
import MatrixBallFields from './fields/MatrixBallFields.vue';
import RegionPicker from './fields/RegionPicker.vue';
import SimplexFields from './fields/SimplexFields.vue';
import { useCloudForm } from './form.ts';
import { STARTER_COUNT } from './starters.ts';
import StrayKeys from './StrayKeys.vue';

const FIELDS = new Map<unknown, Component>([
  ['ellipsoid', EllipsoidFields],
  ['ball', BallFields],
  ['simplex', SimplexFields],
  ['constraints', ConstraintsFields],
  ['gaussian', GaussianFields],
  ['matrix-ball', MatrixBallFields],
]);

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
const fields = computed(() => FIELDS.get(form.region.kind));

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
    <StrayKeys />
    <UiCard title="Region">
      <div class="stack">
        <RegionPicker />
        <div v-if="fields" class="fields"><component :is="fields" /></div>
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
        <TextField v-bind="text('name')" label="Name" placeholder="Cloud" />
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
