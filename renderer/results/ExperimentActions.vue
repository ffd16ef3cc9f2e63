<script setup lang="ts">
import { FastForward, GitCompareArrows, MessageCircleQuestionMark, Play, SkipForward } from '@lucide/vue';
import { computed, defineAsyncComponent, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { hasOtherAnalyses } from '../../core/describe/analyses.ts';
import { MOST_COMPARED, numberOf } from '../../core/describe/comparison.ts';
import { amendQuestion } from '../../core/spec/amend.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import SearchNearer from '../inputs/SearchNearer.vue';
import { attempt, call, keysOf, onMenuCommand, useJobs } from '../state/index.ts';
import { UiButton } from '../ui/index.ts';
import { resumeExperiment } from './resume.ts';

const props = defineProps<{ record: ExperimentRecord }>();

const AskDialog = defineAsyncComponent(() => import('../ask/AskDialog.vue'));

const router = useRouter();
const jobs = useJobs();

const list = computed(() => (hasOtherAnalyses(props.record.result) ? props.record.result : null));
const isLatest = computed(() => !list.value || list.value.analysis === list.value.analyses.length);
const isRunning = computed(() => props.record.status === 'running');
const canResume = computed(() => isLatest.value && ['paused', 'failed'].includes(props.record.status));
const canSkipWait = computed(
  () => isRunning.value && jobs.running.has(props.record.id) && props.record.result?.rareEvents?.waiting,
);

const showLatest = (): unknown => router.push(`/record/${props.record.id}`);

type Way = 'resume' | 'drop' | 'skip';
const CHANGES: Record<Way, object> = {
  resume: {},
  drop: { selection: { dropFailing: true } },
  skip: { selection: { rareEvents: 0 } },
};
const going = ref<Way>();
async function goOn(way: Way): Promise<void> {
  if (going.value) return;
  going.value = way;
  const { id } = props.record;
  await attempt(async () => {
    if (isRunning.value) await call('job.stop', { id });
    if (await resumeExperiment(id, CHANGES[way])) showLatest();
  });
  going.value = undefined;
}
onMenuCommand('run', () => canResume.value && goOn('resume'));

/** What “Ask again” starts from, while it is open. */
const asking = shallowRef<ExperimentRecord>();

/** The question that the warning `tracked-winner` points to. */
const WHILE_TRACKED = {
  output: 'errorWhileTracked',
  metric: 'rms',
  goal: 'min',
  procedure: 'robust',
  constraints: [{ output: 'trackLoss', atMost: 0.01 }],
};
function askWhileTracked(): void {
  const { record } = props;
  const selection = selectionSchema.parse(amendQuestion({ ...record.spec.selection }, WHILE_TRACKED));
  asking.value = { ...record, spec: { ...record.spec, selection } };
}

function compare(): unknown {
  const { id } = props.record;
  const numbers = list.value?.analyses
    .slice(-MOST_COMPARED)
    .map(({ analysis }) => numberOf({ id, analysis }));
  return router.push(`/compare?ids=${numbers?.join() ?? id}`);
}
</script>

<template>
  <UiButton
    v-if="canSkipWait"
    :icon="FastForward"
    :busy="going === 'skip'"
    title="Ask again with no wait for rare events. Only for scores that have none."
    @click="goOn('skip')"
    >Skip the wait</UiButton
  >
  <template v-if="canResume">
    <UiButton
      variant="primary"
      :icon="Play"
      :busy="going === 'resume'"
      :title="keysOf('run')"
      @click="goOn('resume')"
      >Resume</UiButton
    >
    <UiButton
      v-if="record.failure?.code === 'failing-design'"
      :icon="SkipForward"
      :busy="going === 'drop'"
      title="Go on without this design, and without any other that keeps failing"
      @click="goOn('drop')"
      >Drop failing designs</UiButton
    >
  </template>
  <template v-if="!isRunning">
    <UiButton
      :variant="record.status === 'budget-spent' ? 'primary' : undefined"
      :icon="MessageCircleQuestionMark"
      @click="asking = record"
      >Ask again…</UiButton
    >
    <UiButton
      v-if="record.result?.warnings.some(({ code }) => code === 'tracked-winner')"
      @click="askWhileTracked"
      >Rank while tracked…</UiButton
    >
    <SearchNearer v-if="isLatest" :record="record" @asked="showLatest" />
    <UiButton
      v-if="record.result"
      :icon="GitCompareArrows"
      :label="list ? 'Compare the analyses' : 'Compare with others'"
      @click="compare"
    />
  </template>
  <AskDialog v-if="asking" :record="asking" @close="asking = undefined" @asked="showLatest" />
</template>
