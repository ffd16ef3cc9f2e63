<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed, defineAsyncComponent, ref, watch } from 'vue';
import { hasOtherAnalyses } from '../../core/describe/analyses.ts';
import { asAnswered, experimentQuestion, withParameters } from '../../core/describe/answered.ts';
import { FAILED_TRY_COLUMNS, mergeTries } from '../../core/describe/failed-tries.ts';
import { experimentMethod } from '../../core/describe/method.ts';
import { hasEstimates } from '../../core/describe/roles.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { call } from '../state/index.ts';
import { UiButton, UiCard, UiState, UiTabs } from '../ui/index.ts';
import AnalysisLinks from './AnalysisLinks.vue';
import { useAnswer } from './answer.ts';
import AnswerCard from './AnswerCard.vue';
import ExperimentActions from './ExperimentActions.vue';
import ExperimentCharts from './ExperimentCharts.vue';
import ReplayPanel from './replay/ReplayPanel.vue';
import SettingsPanel from './SettingsPanel.vue';
import TableCard from './TableCard.vue';

const props = defineProps<{ record: ExperimentRecord }>();

const InputsPanel = defineAsyncComponent(() => import('../inputs/InputsPanel.vue'));

const MOST_TRIES = 200;
const TRIES_REST_MS = 1000;

const isRunning = computed(() => props.record.status === 'running');
const spec = computed(() => asAnswered(props.record));
/** Null until some design has a result. */
const result = computed(() => {
  const saved = props.record.result;
  return saved && hasEstimates(saved) ? withParameters(saved, props.record.spec) : null;
});

const { value: tries } = useAnswer(
  () => [props.record.status, props.record.size, props.record.result?.analysis],
  () =>
    call('experiment.failedTries', {
      id: props.record.id,
      analysis: props.record.result?.analysis,
      limit: MOST_TRIES,
    }),
  TRIES_REST_MS,
);

const tab = ref('results');
const tabs = computed(() => [
  { value: 'results', label: 'Results' },
  ...(props.record.spec.simulator.kind === 'tracker' && result.value
    ? [{ value: 'replay', label: 'Replay' }]
    : []),
  ...(props.record.spec.uncertain && result.value ? [{ value: 'inputs', label: 'Uncertain inputs' }] : []),
  ...(tries.value?.length ? [{ value: 'tries', label: 'Failed tries' }] : []),
  { value: 'settings', label: 'Settings and method' },
]);
watch(tabs, (now) => now.some(({ value }) => value === tab.value) || (tab.value = 'results'));

const replayed = ref<string>();
function replay(design: string): void {
  [replayed.value, tab.value] = [design, 'replay'];
}

watch(tab, (now) => now === 'replay' || (replayed.value = undefined));
</script>

<template>
  <AnalysisLinks v-if="hasOtherAnalyses(record.result)" :id="record.id" :spec="spec" :list="record.result" />
  <AnswerCard
    :question="experimentQuestion(spec)"
    :ranking="record.result"
    :status="record.status"
    :max-runs="spec.selection.maxRuns"
  >
    <ExperimentActions :record="record" />
  </AnswerCard>
  <!-- The results stay while hidden, so they come back at once, with their scale, page and search. -->
  <UiTabs v-model="tab" label="Parts of the experiment" :tabs="tabs" :unmount-on-hide="false">
    <template #results>
      <ExperimentCharts v-if="result" :record="record" :result="result" @replay="replay" />
      <UiCard v-else>
        <UiState v-if="isRunning" kind="busy" title="Waiting for the first runs…" />
        <UiState
          v-else
          kind="empty"
          :icon="ChartLine"
          title="Nothing to draw yet"
          :message="
            record.status === 'failed'
              ? '“Duplicate” opens its settings, so that you can change them and run it again.'
              : 'The charts appear once a run has given a result.'
          "
        >
          <UiButton v-if="tries?.length" @click="tab = 'tries'">See the failed tries</UiButton>
        </UiState>
      </UiCard>
    </template>
    <template #replay
      ><ReplayPanel
        v-if="result && tab === 'replay'"
        :key="result.analysis"
        :record="record"
        :result="result"
        :first-design="replayed"
    /></template>
    <template #inputs
      ><InputsPanel
        v-if="result && tab === 'inputs'"
        :key="result.analysis"
        :record="record"
        :result="result"
    /></template>
    <template #tries>
      <TableCard
        v-if="tab === 'tries'"
        title="Failed tries"
        :description="`${tries?.length === MOST_TRIES ? `The first ${MOST_TRIES} tries. ` : ''}A run whose later try succeeded still counts as a good run.`"
        :columns="FAILED_TRY_COLUMNS"
        :rows="mergeTries(tries ?? [])"
      />
    </template>
    <template #settings
      ><SettingsPanel
        v-if="tab === 'settings'"
        :record="{ ...record, spec }"
        :method="experimentMethod(spec)"
    /></template>
  </UiTabs>
</template>
