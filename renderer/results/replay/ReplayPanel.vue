<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { formatAligned } from '../../../core/describe/facts.ts';
import { formatCount, formatPercent } from '../../../core/format.ts';
import { metricWords } from '../../../core/selection/wording.ts';
import type { ExperimentRecord, ExperimentResult } from '../../../service/kinds/experiment/types.ts';
import { call } from '../../state/index.ts';
import { NumberField, SelectField, UiCard, UiSegmented, UiState } from '../../ui/index.ts';
import { useAnswer } from '../answer.ts';
import ReplayPlayer from './ReplayPlayer.vue';

const props = defineProps<{ record: ExperimentRecord; result: ExperimentResult; firstDesign?: string }>();

const LISTED_RUNS = 10;
const CHOICES = [
  { value: 'worst', label: 'Worst' },
  { value: 'best', label: 'Best' },
  { value: 'first', label: 'First' },
] as const;

// In the order at which the panel opened, so that the list holds still during a run.
const designs = props.result.designs.map(({ name }) => ({ value: name, label: name }));
const source = computed(() => ({ id: props.record.id, analysis: props.record.result?.analysis }));
const design = ref(props.firstDesign ?? designs[0].value);
const choice = ref<(typeof CHOICES)[number]['value']>('worst');
const runCount = computed(() => props.result.designs.find(({ name }) => name === design.value)?.runs ?? 0);

const { value: listed, failure: listFailure } = useAnswer(
  () => [design.value, choice.value, props.record.status],
  async () => {
    const asked = { design: design.value, choice: choice.value };
    return {
      ...asked,
      runs: await call('experiment.runs', { ...source.value, ...asked, limit: LISTED_RUNS }),
    };
  },
);

const typed = ref<number>();
const picked = ref<{ design: string; run: number }>();
const isRun = (run = NaN): boolean => Number.isInteger(run) && run >= 0 && run < runCount.value;

function pick(run?: number): void {
  typed.value = run;
  if (isRun(run)) picked.value = { design: design.value, run: run! };
}
watch(listed, (now, before) => {
  if (now?.design !== before?.design || now?.choice !== before?.choice) pick(now?.runs[0]?.run);
});

const {
  value: replay,
  failure,
  busy,
} = useAnswer(
  () => picked.value ?? null,
  async () => picked.value && call('experiment.replay', { ...source.value, ...picked.value }),
);
// The button that asked for this design is gone, and far down the page.
const panel = useTemplateRef('panel');
// The tab shows a moment after this mounts.
onMounted(
  () => props.firstDesign && requestAnimationFrame(() => panel.value?.querySelector('select')?.focus()),
);

const problem = computed(() => listFailure.value ?? failure.value);
</script>

<template>
  <div ref="panel" class="replay">
    <UiCard title="Pick a run">
      <div class="stack">
        <SelectField v-model="design" label="Design" :options="designs" />
        <div class="stack tight">
          <UiSegmented v-model="choice" label="Runs to list" :options="CHOICES" />
          <table class="table runs">
            <thead>
              <tr>
                <th scope="col">Run</th>
                <th scope="col" class="number" :title="metricWords(result).score">Score</th>
                <th scope="col" class="number">Lost</th>
              </tr>
            </thead>
            <tbody>
              <tr
                v-for="{ run, score, trackLoss } in listed?.runs"
                :key="run"
                :class="{ highlighted: run === picked?.run }"
                @click="pick(run)"
              >
                <td>
                  <button
                    type="button"
                    class="link-button"
                    :aria-label="`Run ${run}`"
                    :aria-pressed="run === picked?.run"
                  >
                    {{ run }}
                  </button>
                </td>
                <td class="number">{{ formatAligned(score) }}</td>
                <td class="number">{{ formatPercent(trackLoss ?? 0) }}</td>
              </tr>
            </tbody>
          </table>
        </div>
        <NumberField
          v-if="runCount > 0"
          :model-value="typed"
          integer
          label="Run number"
          :help="`Any from 0 to ${formatCount(runCount - 1)}.`"
          :error="
            typed === undefined || isRun(typed)
              ? undefined
              : `Give a whole number from 0 to ${formatCount(runCount - 1)}.`
          "
          @update:model-value="pick"
        />
      </div>
    </UiCard>
    <UiCard v-if="problem"
      ><UiState kind="failed" title="The run cannot be replayed" :message="problem.message"
    /></UiCard>
    <UiCard v-else-if="runCount === 0"><UiState kind="empty" title="This design has no runs yet" /></UiCard>
    <ReplayPlayer v-else-if="replay" :replay="replay" :class="{ stale: busy }" :aria-busy="busy" />
    <UiCard v-else><UiState kind="busy" title="Playing the run again…" /></UiCard>
  </div>
</template>

<style scoped>
.replay {
  display: grid;
  grid-template-columns: clamp(210px, 25%, 320px) minmax(0, 1fr);
  gap: var(--space-4);
  align-items: start;
}
.runs :is(th, td) {
  padding: 5px var(--space-2);
}
.runs tbody tr {
  cursor: pointer;
}
.runs tbody tr:hover {
  background: var(--hover);
}
.stale {
  opacity: 0.5;
  transition: opacity 0.2s 0.4s;
}
</style>
