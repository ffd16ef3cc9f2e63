<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { checkForTrial } from '../../core/spec/trial.ts';
import { withOutput } from '../ask/question.ts';
import { useExperimentDraft } from '../editor/draft.ts';
import { useForm } from '../editor/form.ts';
import { fieldsOr } from '../editor/paths.ts';
import { outputsOf } from '../editor/seen-outputs.ts';
import { inFormWords } from '../editor/wording.ts';
import { SelectField, UiButton, UiCard, UiNotice, WarningList } from '../ui/index.ts';
import { useTrial } from './trial.ts';
import TrialQuestion from './TrialQuestion.vue';
import TrialReport from './TrialReport.vue';

const MOST_DESIGNS = 200;
const SUGGESTIONS: Record<string, string> = {
  answers: 'Accept printed numbers',
  lines: 'Take every line',
  mode: 'Start it for each run',
};

const form = useForm();
const { state: draft } = useExperimentDraft();
const { outcome, ticket, start, stop } = useTrial();
const trial = computed(() => outcome.value?.trial);

const body = useTemplateRef('body');
watch(outcome, (now) => now && body.value?.scrollIntoView({ block: 'nearest' }), { flush: 'post' });

// Listed only after a first run, since reading a large grid at each keystroke would be slow.
const designs = computed(() => {
  const checked = trial.value && checkForTrial(draft.value.file);
  const names = checked?.ok ? checked.value.spec.designs.slice(0, MOST_DESIGNS).map(({ name }) => name) : [];
  return names.map((name) => ({ value: name, label: name }));
});
const chosen = ref<string>();
const design = computed({
  get: () => (designs.value.find(({ value }) => value === chosen.value) ?? designs.value[0])?.value,
  set: (name) => (chosen.value = name),
});

// The fields below show what the question still lacks.
const warnings = computed(() => trial.value?.warnings.filter(({ code }) => code !== 'question-open') ?? []);
const lacksName = computed(() => trial.value?.failure?.code === 'unnamed-output');

const hasOtherNames = computed(() => trial.value?.failure?.code === 'missing-output');

/** Forgets the names that the program does not give, such as a template's. */
function adoptNames(): void {
  const { keys } = trial.value!;
  const { known, ...table } = outputsOf({ ...draft.value, seenOutputs: [] });
  const kept = Object.entries(known).filter(([name]) => keys.includes(name));
  const file = fieldsOr(draft.value.file);
  const question = fieldsOr(file.selection);
  form.set([], {
    ...file,
    simulator: {
      ...fieldsOr(file.simulator),
      outputs: kept.length > 0 ? Object.fromEntries(kept) : undefined,
    },
    selection: keys.includes(String(question.output))
      ? question
      : withOutput(question, undefined, { ...table, known: { [table.default]: {} } }),
  });
  void start(design.value);
}

function accept(): void {
  form.set(['simulator'], { ...fieldsOr(form.get(['simulator'])), ...trial.value!.suggestion });
  void start(design.value);
}
</script>

<template>
  <UiCard title="Does it work?" description="One run, done twice with the same seed. Nothing is saved.">
    <template #actions>
      <SelectField
        v-if="designs.length > 1"
        v-model="design"
        label="Design to try"
        hide-label
        :options="designs"
      />
      <UiButton v-if="ticket" @click="stop">Stop</UiButton>
      <UiButton :icon="FlaskConical" :busy="Boolean(ticket)" @click="start(design)">Try one run</UiButton>
    </template>
    <div ref="body" class="stack outcome" aria-live="polite">
      <p v-if="!outcome" class="muted">
        {{
          ticket
            ? 'Waiting for the program…'
            : 'It shows what is sent and what comes back, and finds the outputs that you can rank.'
        }}
      </p>
      <UiNotice v-if="outcome?.refusal" tone="bad" title="It could not be tried">
        {{ inFormWords(outcome.refusal, draft.file).message }}
      </UiNotice>
      <template v-if="trial">
        <UiNotice v-if="lacksName" tone="accent" title="The program answers with named outputs">
          Choose below which one to rank, and how.
        </UiNotice>
        <UiNotice v-else-if="trial.failure" tone="bad" title="No usable answer">
          {{ trial.failure.message }}
        </UiNotice>
        <UiNotice v-else-if="warnings.length === 0" tone="good" title="The program works" />
        <WarningList :warnings="warnings" />
        <div v-if="trial.suggestion" class="row">
          <UiButton variant="primary" @click="accept">
            {{ SUGGESTIONS[Object.keys(trial.suggestion)[0]] }}
          </UiButton>
        </div>
        <div v-else-if="hasOtherNames" class="row">
          <UiButton variant="primary" @click="adoptNames">Use the outputs that it gave</UiButton>
        </div>
        <TrialReport :trial="trial" />
        <TrialQuestion
          v-if="trial.keys.length > 0 && !hasOtherNames"
          @output="trial.failure && start(design)"
        />
      </template>
    </div>
  </UiCard>
</template>

<style scoped>
/* Clear of the run bar. */
.outcome {
  scroll-margin-block: 90px;
}
</style>
