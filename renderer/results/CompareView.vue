<script setup lang="ts">
import { GitCompareArrows, ListChecks, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import {
  comparisonChart,
  comparisonColumns,
  MEASURES,
  MOST_CURVES,
  type Compared,
  type Measure,
} from '../../core/charts/compare.ts';
import { toFailure } from '../../core/errors.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import ChartCard from '../charts/ChartCard.vue';
import ScaleSwitch from '../charts/ScaleSwitch.vue';
import { call, onServiceEvent } from '../state/index.ts';
import { KIND_LABELS, PageHeader, UiButton, UiCard, UiSegmented, UiState, WarningList } from '../ui/index.ts';
import { useAnswer } from './answer.ts';
import ComparePicker from './ComparePicker.vue';
import TableCard from './TableCard.vue';

const REST_MS = 200;

const route = useRoute();
const router = useRouter();
const asked = computed(() => [...new Set(String(route.query.ids ?? '').match(/[1-9]\d{0,14}/g))].map(Number));
const ids = computed(() => asked.value.slice(0, MOST_CURVES));

const picking = ref(false);
function show(chosen: number[]): void {
  picking.value = false;
  void router.replace({ query: { ids: chosen.join() || undefined } });
}

/** The record's curve, or why it has none. */
async function load(id: number): Promise<Compared | string> {
  try {
    const record = (await call('record.get', { id })) as AnyRecord;
    const { name } = record;
    if (record.kind === 'experiment')
      return { id, name, selection: record.spec.selection, trace: record.details?.trace ?? [] };
    if (record.kind === 'calibration')
      return { id, name, selection: record.spec.selection, curve: record.result?.curve ?? [] };
    return `${KIND_LABELS[record.kind]} ${id}, “${name}”, has no curve. Only experiments and calibrations can be compared.`;
  } catch (error) {
    return toFailure(error).message;
  }
}

const changes = ref(0);
onServiceEvent((event) => (event.type === 'history' || ids.value.includes(event.id)) && changes.value++);
const { value: loaded } = useAnswer(
  () => [ids.value, changes.value],
  () => Promise.all(ids.value.map(load)),
  REST_MS,
);
const records = computed(() => (loaded.value ?? []).filter((found) => typeof found !== 'string'));
const warnings = computed(() =>
  [
    ...(loaded.value ?? []).filter((found) => typeof found === 'string'),
    ...(asked.value.length > MOST_CURVES
      ? [
          `One chart holds ${MOST_CURVES} curves, so the other ${asked.value.length - MOST_CURVES} are left out.`,
        ]
      : []),
  ].map((message) => ({ code: 'left-out', message })),
);

const measures = computed(() =>
  (Object.keys(MEASURES) as Measure[])
    .filter((value) => value !== 'correct' || records.value.some(({ curve }) => curve))
    .map((value) => ({ value, label: MEASURES[value].label })),
);
const chosenMeasure = ref<Measure>();
const measure = computed({
  get: () =>
    measures.value.find(({ value }) => value === chosenMeasure.value)?.value ??
    (records.value.every(({ curve }) => curve) ? 'correct' : 'confidence'),
  set: (chosen) => (chosenMeasure.value = chosen),
});
const log = ref(false);
</script>

<template>
  <div class="page">
    <PageHeader title="Compare" description="Saved experiments and calibrations on one chart.">
      <UiButton
        v-if="records.length > 0"
        :variant="records.length === 1 ? 'primary' : undefined"
        :icon="ListChecks"
        @click="picking = true"
        >Choose results…</UiButton
      >
    </PageHeader>
    <WarningList :warnings="warnings" />
    <UiState v-if="!loaded" kind="busy" title="Opening…" />
    <UiCard v-else-if="records.length === 0">
      <UiState
        kind="empty"
        :icon="GitCompareArrows"
        title="Nothing to compare yet"
        message="Choose two or more, such as one experiment under two procedures, to see which becomes sure sooner."
      >
        <UiButton variant="primary" :icon="ListChecks" @click="picking = true">Choose results…</UiButton>
      </UiState>
    </UiCard>
    <template v-else>
      <ChartCard :draw="(look) => comparisonChart(records, measure, look, { log })">
        <template #actions>
          <UiSegmented v-model="measure" label="Figure to compare" :options="measures" />
          <ScaleSwitch v-model="log" />
        </template>
      </ChartCard>
      <TableCard title="Compared" :columns="comparisonColumns(records, measure)" :rows="records">
        <template #action="{ row }">
          <RouterLink :to="`/record/${row.id}`" :aria-label="`Open number ${row.id}`">Open</RouterLink>
          <UiButton
            class="remove"
            variant="ghost"
            small
            :icon="X"
            :label="`Take number ${row.id} off the chart`"
            @click="show(ids.filter((id) => id !== row.id))"
          />
        </template>
      </TableCard>
    </template>
    <ComparePicker
      v-if="picking"
      :ids="records.map(({ id }) => id)"
      @close="picking = false"
      @choose="show"
    />
  </div>
</template>

<style scoped>
.remove {
  margin: -6px 0 -4px var(--space-2);
  vertical-align: middle;
}
</style>
