<script setup lang="ts">
import { GitCompareArrows, ListChecks, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { comparisonChart } from '../../core/charts/compare.ts';
import {
  comparisonColumns,
  MEASURES,
  MOST_COMPARED,
  numberOf,
  type Measure,
} from '../../core/describe/comparison.ts';
import ChartCard from '../charts/ChartCard.vue';
import ScaleSwitch from '../charts/ScaleSwitch.vue';
import { onServiceEvent } from '../state/index.ts';
import { PageHeader, UiButton, UiCard, UiSegmented, UiState, WarningList } from '../ui/index.ts';
import { useAnswer } from './answer.ts';
import { loadCompared, wantedIn, type Wanted } from './compared.ts';
import ComparePicker from './ComparePicker.vue';
import SideBySide from './SideBySide.vue';
import TableCard from './TableCard.vue';

const REST_MS = 200;

const route = useRoute();
const router = useRouter();
const asked = computed(() => wantedIn(String(route.query.ids ?? '')));
const wanted = computed(() => asked.value.slice(0, MOST_COMPARED));

const picking = ref(false);
function show(chosen: Wanted[]): void {
  picking.value = false;
  void router.replace({ query: { ids: chosen.map(numberOf).join() || undefined } });
}

/** A record that is shown already keeps the analyses that are. */
function choose(ids: number[]): void {
  const kept = records.value.filter(({ id }) => ids.includes(id));
  show([...kept, ...ids.filter((id) => !kept.some((record) => record.id === id)).map((id) => ({ id }))]);
}

const changes = ref(0);
onServiceEvent((event) => {
  if (event.type === 'history' || ('id' in event && wanted.value.some(({ id }) => id === event.id)))
    changes.value++;
});
const { value: loaded } = useAnswer(
  () => [wanted.value, changes.value],
  () => loadCompared(wanted.value),
  REST_MS,
);
const records = computed(() => (loaded.value ?? []).filter((found) => typeof found !== 'string'));
const warnings = computed(() =>
  [
    ...(loaded.value ?? []).filter((found) => typeof found === 'string'),
    ...(asked.value.length > MOST_COMPARED
      ? [
          `At most ${MOST_COMPARED} results are compared, so the other ${asked.value.length - MOST_COMPARED} are left out.`,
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
    <PageHeader title="Compare" description="Saved results and analyses, side by side.">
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
        message="Choose two or more, such as one experiment under two procedures, to see how their answers differ and which becomes sure sooner."
      >
        <UiButton variant="primary" :icon="ListChecks" @click="picking = true">Choose results…</UiButton>
      </UiState>
    </UiCard>
    <template v-else>
      <TableCard title="Compared" :columns="comparisonColumns(records, measure)" :rows="records">
        <template #action="{ row }">
          <RouterLink
            :to="{ path: `/record/${row.id}`, query: { analysis: row.analysis } }"
            :aria-label="`Open number ${numberOf(row)}`"
            >Open</RouterLink
          >
          <UiButton
            class="remove"
            variant="ghost"
            small
            :icon="X"
            :label="`Take number ${numberOf(row)} out`"
            @click="show(records.filter((other) => other !== row))"
          />
        </template>
      </TableCard>
      <SideBySide v-if="records.length > 1" :records="records" />
      <ChartCard
        v-if="records.some(({ trace, curve }) => trace ?? curve)"
        :draw="(look) => comparisonChart(records, measure, look, { log })"
      >
        <template #actions>
          <UiSegmented v-model="measure" label="Figure to compare" :options="measures" />
          <ScaleSwitch v-model="log" />
        </template>
      </ChartCard>
    </template>
    <ComparePicker
      v-if="picking"
      :ids="[...new Set(records.map(({ id }) => id))]"
      @close="picking = false"
      @choose="choose"
    />
  </div>
</template>

<style scoped>
.remove {
  margin: -6px 0 -4px var(--space-2);
  vertical-align: middle;
}
</style>
