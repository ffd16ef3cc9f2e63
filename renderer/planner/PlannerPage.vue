<script setup lang="ts">
import { computed, reactive, watch } from 'vue';
import { plannerFigures } from '../../core/charts/planner-contrasts.ts';
import { initialRunsChart, probabilityMap, sideChart } from '../../core/charts/planner-paper.ts';
import { gapChart, runsForGapChart } from '../../core/charts/planner.ts';
import { formatCount } from '../../core/format.ts';
import ChartCard from '../charts/ChartCard.vue';
import FigureList from '../results/FigureList.vue';
import { useDraft } from '../state/index.ts';
import { NumberField, PageHeader, SelectField, UiCard, UiNotice, UiSegmented } from '../ui/index.ts';
import { COMMON_FIELDS, FIRST_VALUES, PLANS, type Field, type PlanName, type Values } from './plans.ts';

const RANGES = [20, 100, 500, 2000, 10_000].map((value) => ({ value, label: `${formatCount(value)} runs` }));
const METRICS = Object.entries(PLANS).map(([value, { label }]) => ({ value: value as PlanName, label }));

/** Holds only valid values, so that the charts stay while a field is half typed. */
const { state: saved, loaded } = useDraft<Partial<Values> & { metric?: PlanName; range: number }>(
  'planner',
  () => ({ range: 100 }),
);
const values = computed(() => ({ ...FIRST_VALUES, ...saved.value }));
const metric = computed({
  get: () => saved.value.metric ?? 'rms',
  set: (next) => (saved.value.metric = next),
});
const plan = computed(() => PLANS[metric.value]);

const refused = reactive(new Map<Field['key'], number | undefined>());
watch(metric, () => refused.clear());

function enter({ key, least, most, integer }: Field, value?: number): void {
  if (value !== undefined && value >= least && value <= most && (!integer || Number.isInteger(value))) {
    saved.value[key] = value;
    refused.delete(key);
  } else refused.set(key, value);
}

function errorOf({ key, least, most, integer }: Field): string | undefined {
  if (!refused.has(key))
    return key === 'higherShare' && !asked.value ? 'Give more than the lower share.' : undefined;
  return integer
    ? `Give a whole number from ${least} to ${formatCount(most)}.`
    : `Give a number from ${least} to ${most}.`;
}

const asked = computed(() => plan.value.read(values.value));
const shown = computed(() => asked.value ?? plan.value.read(FIRST_VALUES)!);
const confidence = computed(() => Number((values.value.confidence / 100).toPrecision(12)));
const figures = computed(() => {
  const found = plannerFigures(shown.value.contrast, shown.value.gap, confidence.value, values.value);
  return asked.value && refused.size === 0 ? found : found.map(({ label }) => ({ label, value: '–' }));
});
</script>

<template>
  <div class="page">
    <PageHeader
      title="Planner"
      description="How many runs it takes to tell two designs apart, before you spend any."
    >
      <UiSegmented v-if="loaded" v-model="metric" label="Metric" :options="METRICS" />
    </PageHeader>
    <template v-if="loaded">
      <UiCard>
        <div class="stack">
          <div class="fields inputs">
            <NumberField
              v-for="field in [...plan.fields, ...COMMON_FIELDS]"
              :key="field.key"
              :model-value="refused.has(field.key) ? refused.get(field.key) : values[field.key]"
              :label="field.label"
              :term="field.term"
              :help="field.help"
              :integer="field.integer"
              :error="errorOf(field)"
              @update:model-value="enter(field, $event)"
            />
            <SelectField
              v-if="metric === 'rms'"
              v-model="saved.range"
              label="Charts reach"
              help="For each design."
              :options="RANGES"
            />
          </div>
          <div class="answers" role="status"><FigureList :figures="figures" /></div>
        </div>
      </UiCard>
      <div v-if="asked" class="columns">
        <ChartCard stretch :draw="(look) => runsForGapChart(shown.gap, confidence, look, shown.contrast)" />
        <ChartCard stretch :draw="(look) => gapChart(shown.gap, values, look, shown.contrast)" />
        <template v-if="metric === 'rms'">
          <ChartCard stretch :draw="(look) => probabilityMap(values.gap / 100, saved.range, look)" />
          <ChartCard stretch :draw="(look) => sideChart('leader', values.gap / 100, saved.range, look)" />
          <ChartCard stretch :draw="(look) => sideChart('rival', values.gap / 100, saved.range, look)" />
          <ChartCard stretch :draw="(look) => initialRunsChart(values.gap / 100, look)" />
        </template>
      </div>
      <UiNotice tone="neutral" title="What these figures assume">{{ plan.assumes }}</UiNotice>
    </template>
  </div>
</template>

<style scoped>
.inputs {
  grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
}
.answers {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
