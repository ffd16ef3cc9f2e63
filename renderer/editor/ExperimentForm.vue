<script setup lang="ts">
import { Gauge, Play } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { questionName } from '../../core/describe/question.ts';
import { toFailure, type Failure } from '../../core/errors.ts';
import { failuresOf } from '../../core/spec/experiment-fields.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { unanswered } from '../ask/question.ts';
import { keysOf, onMenuCommand, toastFailure } from '../state/index.ts';
import { checkPlacement, usePlacement } from '../state/placement.ts';
import { SelectField, UiButton, UiCard, UiState, UiTabs, WarningList } from '../ui/index.ts';
import CalibrateDialog from './CalibrateDialog.vue';
import CommandSettings from './CommandSettings.vue';
import ComputingTab from './ComputingTab.vue';
import { DESIGNS_PER_PAGE, kindOf, withoutStaleName } from './designs.ts';
import DesignsTab from './DesignsTab.vue';
import { useExperimentDraft } from './draft.ts';
import { provideForm } from './form.ts';
import { useLiveCheck } from './live-check.ts';
import OptionalText from './OptionalText.vue';
import { valueAt } from './paths.ts';
import { focusPath, tabOf, TABS, type Tab } from './problems.ts';
import QuestionTab from './QuestionTab.vue';
import RunBar from './RunBar.vue';
import { startDraft, type Repeats } from './running.ts';
import { outputsOf } from './seen-outputs.ts';
import { SIMULATORS } from './settings.ts';
import { withSimulator } from './switching.ts';
import SyntheticSettings from './SyntheticSettings.vue';
import TrackerSettings from './TrackerSettings.vue';
import { inFormWords } from './wording.ts';

const router = useRouter();
const { state: draft, undo } = useExperimentDraft();
const review = useLiveCheck(() => draft.value.file);
const outline = computed(() => review.value?.outline);

const outputs = computed(() => outputsOf(draft.value));
const open = computed(() =>
  unanswered(valueAt(draft.value.file, ['selection']), outputs.value, ['selection']),
);

/** A fault that only the service could find. It stands until the next edit. */
const refusal = shallowRef<Failure>();
watch([draft, () => ({ ...usePlacement().state.value })], () => (refusal.value = undefined));
const failures = computed(() => {
  const others = review.value?.failures.filter(
    ({ path }) => !open.value.some((asked) => asked.path === path),
  );
  const found = [...open.value, ...(others ?? []), ...failuresOf(checkPlacement())];
  return found.length === 0 && refusal.value ? [refusal.value] : found;
});

const form = provideForm({
  read: () => draft.value.file,
  write(next, changed) {
    const file = withoutStaleName(draft.value.file, next, changed);
    const isTyping = document.activeElement?.matches('input:not([type]), textarea');
    undo.typing(
      isTyping && formatPath(changed) !== 'designs' ? formatPath(changed) : undefined,
      () => (draft.value = { ...draft.value, file }),
    );
  },
  failures: () => failures.value,
});

const kind = computed({
  get: () => kindOf(draft.value.file),
  set(next) {
    draft.value = withSimulator(draft.value, next!);
    // A program of one's own starts with its command.
    if (next === 'command' && !form.get(['simulator', 'command', 0])) tab.value = 'simulator';
  },
});

const tab = ref<Tab>('designs');
const page = ref(0);
const tabs = computed(() =>
  TABS.map((entry) => ({
    ...entry,
    problems: failures.value.filter((failure) => tabOf(failure) === entry.value).length,
  })),
);

async function show(failure: Failure): Promise<void> {
  tab.value = tabOf(failure) ?? tab.value;
  const design = /^designs\[(\d+)\]/.exec(failure.path ?? '')?.[1];
  if (design) page.value = Math.floor(Number(design) / DESIGNS_PER_PAGE);
  await nextTick();
  // A tab's content comes a turn after the tab.
  setTimeout(() => focusPath(failure.path));
}

const starting = ref(false);
const calibrating = ref(false);

async function start(repeats?: Repeats): Promise<void> {
  if (starting.value) return;
  if (open.value.length > 0) return show(open.value[0]);
  starting.value = true;
  try {
    const id = await startDraft(repeats);
    if (id !== undefined) await router.push(`/record/${id}`);
  } catch (error) {
    const failure = toFailure(error);
    if (failure.path === undefined || failure.path === 'pool') toastFailure(error);
    else await show((refusal.value = inFormWords(failure, draft.value.file)));
  } finally {
    starting.value = false;
  }
}
onMenuCommand('run', () => start());
</script>

<template>
  <UiCard>
    <div class="fields about">
      <OptionalText
        :path="['name']"
        label="Name"
        :placeholder="outline ? questionName(outline.selection, outline.count) : 'Named by its question'"
      />
      <OptionalText
        :path="['description']"
        class="description"
        label="Description"
        multiline
        placeholder="What should it settle? (optional)"
      />
      <SelectField
        v-model="kind"
        label="Simulator"
        :options="SIMULATORS"
        :help="SIMULATORS.find(({ value }) => value === kind)?.help"
        :error="kind ? undefined : form.error(['simulator'])"
        data-path="simulator"
      />
    </div>
  </UiCard>

  <UiTabs v-model="tab" label="Parts of the experiment" :tabs="tabs">
    <template #designs>
      <DesignsTab v-if="kind" v-model:page="page" :kind="kind" :outline="outline" />
      <UiState
        v-else
        kind="empty"
        title="Choose a simulator first"
        message="What a design holds depends on it."
      />
    </template>
    <template #simulator>
      <TrackerSettings v-if="kind === 'tracker'" :outline="outline" />
      <SyntheticSettings v-else-if="kind === 'synthetic'" />
      <CommandSettings v-else-if="kind === 'command'" />
      <UiState v-else kind="empty" title="Choose a simulator first" />
    </template>
    <template #selection><QuestionTab :kind="kind" :outputs="outputs" /></template>
    <template #computing><ComputingTab :failures="failures" /></template>
  </UiTabs>

  <WarningList :warnings="outline?.warnings ?? []" />
  <RunBar :failures="failures" :outline="outline" :outputs="outputs" @show="show">
    <UiButton :icon="Gauge" @click="failures.length > 0 ? show(failures[0]) : (calibrating = true)"
      >Calibrate…</UiButton
    >
    <UiButton variant="primary" :icon="Play" :busy="starting" :title="keysOf('run')" @click="start()"
      >Run</UiButton
    >
  </RunBar>
  <CalibrateDialog v-if="kind" v-model:open="calibrating" :kind="kind" @start="start" />
</template>

<style scoped>
.fields.about {
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) minmax(0, 2fr);
}

@media (width < 1000px) {
  .fields.about {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  }

  .description {
    grid-area: 2 / span 2;
  }
}
</style>
