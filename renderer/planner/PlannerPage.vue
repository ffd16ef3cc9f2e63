<script setup lang="ts">
import { computed, reactive } from 'vue';
import {
  gapChart,
  initialRunsChart,
  plannerFigures,
  probabilityMap,
  runsForGapChart,
  sideChart,
} from '../../core/charts/planner.ts';
import { formatCount } from '../../core/format.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { DEFAULT_CONFIDENCE, LEAST_RUNS } from '../../core/spec/selection.ts';
import ChartCard from '../charts/ChartCard.vue';
import FigureList from '../results/FigureList.vue';
import { useDraft } from '../state/index.ts';
import { NumberField, PageHeader, SelectField, UiCard, UiNotice } from '../ui/index.ts';

const RUNS = { least: LEAST_RUNS, most: LIMITS.runs, integer: true };
const FIELDS = [
  {
    key: 'gap',
    label: 'Gap in RMS, in %',
    help: 'How much worse the rival is.',
    least: 0.1,
    most: 1000,
    integer: false,
  },
  {
    key: 'confidence',
    label: 'Chance wanted, in %',
    help: 'Of picking the better one.',
    least: 51,
    most: 99.99,
    integer: false,
  },
  { key: 'leaderRuns', label: 'Runs of the leader', help: 'The design that looks better.', ...RUNS },
  { key: 'rivalRuns', label: 'Runs of the rival', help: 'The design behind it.', ...RUNS },
] as const;
type Field = (typeof FIELDS)[number];

const RANGES = [20, 100, 500, 2000, 10_000].map((value) => ({ value, label: `${formatCount(value)} runs` }));

/** Holds only valid values, so that the charts stay while a field is half typed. */
const { state: plan, loaded } = useDraft('planner', () => ({
  gap: 5,
  confidence: 100 * DEFAULT_CONFIDENCE,
  leaderRuns: 50,
  rivalRuns: 50,
  range: 100,
}));
const refused = reactive(new Map<Field['key'], number | undefined>());

function enter({ key, least, most, integer }: Field, value?: number): void {
  if (value !== undefined && value >= least && value <= most && (!integer || Number.isInteger(value))) {
    plan.value[key] = value;
    refused.delete(key);
  } else refused.set(key, value);
}

function errorOf({ key, least, most, integer }: Field): string | undefined {
  if (!refused.has(key)) return undefined;
  return integer
    ? `Give a whole number from ${least} to ${formatCount(most)}.`
    : `Give a number from ${least} to ${most}.`;
}

const gap = computed(() => plan.value.gap / 100);
const confidence = computed(() => Number((plan.value.confidence / 100).toPrecision(12)));
const figures = computed(() => plannerFigures(gap.value, confidence.value, plan.value));
</script>

<template>
  <div class="page">
    <PageHeader
      title="Planner"
      description="How many runs it takes to tell two designs apart, before you spend any."
    />
    <template v-if="loaded">
      <UiCard>
        <div class="stack">
          <div class="fields inputs">
            <NumberField
              v-for="field in FIELDS"
              :key="field.key"
              :model-value="refused.has(field.key) ? refused.get(field.key) : plan[field.key]"
              :label="field.label"
              :help="field.help"
              :integer="field.integer"
              :error="errorOf(field)"
              @update:model-value="enter(field, $event)"
            />
            <SelectField
              v-model="plan.range"
              label="Charts reach"
              help="For each design."
              :options="RANGES"
            />
          </div>
          <div class="answers" role="status">
            <FigureList
              :figures="refused.size > 0 ? figures.map(({ label }) => ({ label, value: '–' })) : figures"
            />
          </div>
        </div>
      </UiCard>
      <div class="columns">
        <ChartCard stretch :draw="(look) => runsForGapChart(gap, confidence, look)" />
        <ChartCard stretch :draw="(look) => gapChart(gap, plan, look)" />
        <ChartCard stretch :draw="(look) => probabilityMap(gap, plan.range, look)" />
        <ChartCard stretch :draw="(look) => sideChart('leader', gap, plan.range, look)" />
        <ChartCard stretch :draw="(look) => sideChart('rival', gap, plan.range, look)" />
        <ChartCard stretch :draw="(look) => initialRunsChart(gap, look)" />
      </div>
      <UiNotice tone="neutral" title="What these figures assume">
        One Gaussian error a run, two designs, and run counts fixed beforehand, as in Trailović and Pao’s
        paper. Lost tracks and other heavy tails need more runs, and so does stopping as soon as the result
        looks sure. Runs that each give many independent errors need fewer. The figure numbers are the
        paper’s; its Figures 1 to 5 exchange leader and rival, where these charts agree with its tables and
        with APCS.
      </UiNotice>
    </template>
  </div>
</template>

<style scoped>
.inputs {
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
}
.answers {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
