<script setup lang="ts">
import { ChartLine, ChevronsRight, GitCompareArrows, Play } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { rankingFigures } from '../../core/describe/facts.ts';
import { FAILED_TRY_COLUMNS, mergeTries } from '../../core/describe/failed-tries.ts';
import { experimentMethod } from '../../core/describe/method.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { attempt, call, keysOf, onMenuCommand } from '../state/index.ts';
import { UiButton, UiCard, UiState, UiTabs, WarningList } from '../ui/index.ts';
import { STATUS_LOOKS } from '../ui/wording.ts';
import { useAnswer } from './answer.ts';
import ExperimentCharts from './ExperimentCharts.vue';
import ExtendDialog from './ExtendDialog.vue';
import ReplayPanel from './replay/ReplayPanel.vue';
import { resumeExperiment } from './resume.ts';
import SettingsPanel from './SettingsPanel.vue';
import TableCard from './TableCard.vue';
import VerdictCard from './VerdictCard.vue';

const props = defineProps<{ record: ExperimentRecord }>();

const MOST_TRIES = 200;
const TRIES_REST_MS = 1000;

const isRunning = computed(() => props.record.status === 'running');
const isStopped = computed(() => props.record.status === 'paused' || props.record.status === 'failed');
/** Null until some design has a result. */
const result = computed(() => (props.record.result?.best ? props.record.result : null));

const { value: tries } = useAnswer(
  () => [props.record.status, props.record.size],
  () => call('experiment.failedTries', { id: props.record.id, limit: MOST_TRIES }),
  TRIES_REST_MS,
);

const tab = ref('results');
const tabs = computed(() => [
  { value: 'results', label: 'Results' },
  ...(props.record.spec.simulator.kind === 'tracker' && result.value
    ? [{ value: 'replay', label: 'Replay' }]
    : []),
  ...(tries.value?.length ? [{ value: 'tries', label: 'Failed tries' }] : []),
  { value: 'settings', label: 'Settings and method' },
]);
watch(tabs, (now) => now.some(({ value }) => value === tab.value) || (tab.value = 'results'));

const replayed = ref<string>();
function replay(design: string): void {
  [replayed.value, tab.value] = [design, 'replay'];
}

watch(tab, (now) => now === 'replay' || (replayed.value = undefined));

const extending = ref(false);
const resuming = ref(false);
async function resume(): Promise<void> {
  if (!isStopped.value || resuming.value) return;
  resuming.value = true;
  await attempt(() => resumeExperiment(props.record.id));
  resuming.value = false;
}
onMenuCommand('run', resume);
</script>

<template>
  <VerdictCard
    :sentence="record.result?.verdict ?? 'No results yet.'"
    :figures="result ? rankingFigures(result, record.spec.selection.maxRuns) : []"
    :tone="STATUS_LOOKS[record.status].tone"
    :changing="isRunning"
  >
    <template v-if="!isRunning" #default>
      <UiButton
        v-if="isStopped"
        variant="primary"
        :icon="Play"
        :busy="resuming"
        :title="keysOf('run')"
        @click="resume"
        >Resume</UiButton
      >
      <UiButton
        :variant="record.status === 'budget-spent' ? 'primary' : undefined"
        :icon="ChevronsRight"
        @click="extending = true"
        >Extend…</UiButton
      >
      <UiButton
        v-if="result"
        :icon="GitCompareArrows"
        label="Compare with others"
        @click="$router.push(`/compare?ids=${record.id}`)"
      />
    </template>
  </VerdictCard>
  <WarningList :warnings="record.result?.warnings ?? []" />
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
        :record="record"
        :result="result"
        :first-design="replayed"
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
      ><SettingsPanel v-if="tab === 'settings'" :record="record" :method="experimentMethod(record.spec)"
    /></template>
  </UiTabs>
  <ExtendDialog v-if="extending" :record="record" @close="extending = false" />
</template>
