<script setup lang="ts">
import { computed } from 'vue';
import { sideBySideChart } from '../../core/charts/side-by-side.ts';
import type { Compared } from '../../core/describe/comparison.ts';
import {
  designColumns,
  designRowsOf,
  differingSettings,
  settingColumns,
  sharedQuantities,
  type Ranked,
} from '../../core/describe/side-by-side.ts';
import ChartCard from '../charts/ChartCard.vue';
import { UiCard } from '../ui/index.ts';
import { useChoice } from './choice.ts';
import ChoiceSelect from './ChoiceSelect.vue';
import TableCard from './TableCard.vue';

const props = defineProps<{ records: Compared[] }>();

const results = computed(() =>
  props.records.filter((record): record is Ranked => record.ranking !== undefined),
);
const shared = computed(() => sharedQuantities(results.value).map((name) => ({ name })));
const quantity = useChoice(() => shared.value);
const settings = computed(() => differingSettings(props.records));
</script>

<template>
  <TableCard
    v-if="settings.length > 0"
    title="Settings that differ"
    :columns="settingColumns(records)"
    :rows="settings"
  />
  <UiCard v-else title="Settings that differ"><p class="muted">None. They have the same settings.</p></UiCard>
  <template v-if="results.length > 1">
    <TableCard
      title="Design by design"
      description="Each result’s own metric, with its interval. Designs are matched by name."
      :columns="designColumns(results)"
      :rows="designRowsOf(results)"
    />
    <ChartCard v-if="shared.length > 0" :draw="(look) => sideBySideChart(results, quantity.name, look)">
      <template v-if="shared.length > 1" #actions>
        <ChoiceSelect v-model="quantity" label="Figure to set side by side" hide-label :among="shared" />
      </template>
    </ChartCard>
  </template>
</template>
