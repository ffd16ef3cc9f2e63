<script setup lang="ts">
import { computed } from 'vue';
import { cloudMethod } from '../../core/describe/cloud-method.ts';
import { formatCount, plural } from '../../core/format.ts';
import { dimensionOf } from '../../core/spec/cloud.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { UiCard, UiNotice } from '../ui/index.ts';
import { dimensionIn } from './cloud-file.ts';
import { useCloudForm } from './form.ts';
import RegionPreview from './RegionPreview.vue';

defineEmits<{ showProblem: [] }>();
const form = useCloudForm();

const dimension = computed(() => (form.spec ? dimensionOf(form.spec.region) : dimensionIn(form.region)));
const count = computed(() => (typeof form.file.count === 'number' ? form.file.count : undefined));
const amount = computed(() => {
  if (count.value !== undefined) return plural(count.value, 'point');
  return 'density' in form.file ? 'A random number of points' : 'Your own points';
});
const numbers = computed(() => (count.value ?? 0) * dimension.value);
</script>

<template>
  <UiCard title="What will be drawn">
    <div class="stack">
      <RegionPreview :region="form.parsed" />
      <UiNotice v-if="form.failures.length > 0" tone="warn">
        {{ plural(form.failures.length, 'thing') }} to mend first.
        <button type="button" class="link-button" @click="$emit('showProblem')">Show me</button>
      </UiNotice>
      <template v-else>
        <div>
          <h3>{{ amount }} in {{ plural(dimension, 'dimension') }}</h3>
          <p v-if="form.spec" class="muted small">{{ cloudMethod(form.spec)[0] }}</p>
        </div>
        <UiNotice v-if="numbers > LIMITS.storedCloudNumbers" tone="accent" class="small">
          Past {{ formatCount(LIMITS.storedCloudNumbers) }} numbers, the history keeps the recipe and not the
          points. “Draw to a file” saves them as they come:
          {{ formatCount(Math.ceil((8 * numbers) / 1e6)) }} MB as a NumPy array.
        </UiNotice>
      </template>
    </div>
  </UiCard>
</template>
