<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatPercent } from '../../core/format.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';
import { UiBadge, UiCard, UiPager } from '../ui/index.ts';
import { likeliest, withDeviation } from './wording.ts';

const props = defineProps<{ result: TrackResult }>();

const PER_PAGE = 50;
const HEADINGS = ['Track', 'x', 'x speed', 'y', 'y speed'];

const page = ref(0);
const rows = computed(() =>
  props.result.tracks
    .map((track, index) => ({ ...track, index }))
    .slice(page.value * PER_PAGE, (page.value + 1) * PER_PAGE),
);
</script>

<template>
  <UiCard
    title="After the last update"
    description="With one standard deviation. The saved result holds the full covariances."
    flush
  >
    <template #actions>
      <UiPager v-model="page" :count="result.tracks.length" :per-page="PER_PAGE" />
    </template>
    <div class="table-scroll" tabindex="0" role="region" aria-label="Tracks">
      <table class="table">
        <thead>
          <tr>
            <th v-for="heading in HEADINGS" :key="heading" scope="col" class="number">{{ heading }}</th>
            <th scope="col" class="likeliest">Likeliest measurement</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ mean, covariance, index } in rows" :key="index">
            <th scope="row" class="number">{{ index + 1 }}</th>
            <td v-for="(value, axis) in mean" :key="axis" class="number">
              {{ withDeviation(value, covariance[axis][axis]) }}
            </td>
            <td class="likeliest">
              <div class="row">
                <UiBadge
                  v-for="({ label, share }, place) in likeliest(result.beta[index])"
                  :key="label"
                  :tone="place === 0 ? 'accent' : undefined"
                >
                  {{ label }}: {{ formatPercent(share) }}
                </UiBadge>
              </div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </UiCard>
</template>

<style scoped>
.table .likeliest {
  padding-left: var(--space-5);
}
.row {
  gap: var(--space-1);
}
</style>
