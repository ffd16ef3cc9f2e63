<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { questionSentence } from '../../core/describe/question.ts';
import { toFailure, type Failure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { outputTableOf } from '../../core/spec/experiment.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { provideForm } from '../editor/form.ts';
import { useLiveCheck } from '../editor/live-check.ts';
import { valueAt } from '../editor/paths.ts';
import { focusPath } from '../editor/problems.ts';
import { inFormWords, placeOf } from '../editor/wording.ts';
import { resumeExperiment } from '../results/resume.ts';
import { isWithin } from '../ui/field.ts';
import { reasonOf, UiButton, UiDialog, UiFold } from '../ui/index.ts';
import {
  amongAdded,
  askedFile,
  isAssumed,
  startingChanges,
  storedRunsNote,
  unchangedCopies,
} from './again.ts';
import DesignChanges from './DesignChanges.vue';
import { outputNames, unanswered, withSeen } from './question.ts';
import QuestionFields from './QuestionFields.vue';

/** `record` is the analysis to start from, which need not be the latest. */
const props = defineProps<{ record: ExperimentRecord }>();
const emit = defineEmits<{ close: []; asked: [] }>();

const { id, spec, result } = props.record;
const outputs = withSeen(outputTableOf(spec), [
  ...new Set(result?.designs.flatMap((design) => Object.keys(design.outputs ?? {}))),
]);

const changes = shallowRef<unknown>(startingChanges(props.record));
const dropped = shallowRef<ReadonlySet<string>>(new Set());
const file = computed(() => askedFile(spec, changes.value, dropped.value));
const review = useLiveCheck(() => file.value);

const refusal = shallowRef<Failure>();
watch(file, () => (refusal.value = undefined));
/** Faults that the service would let pass. */
const oversights = computed(() => [
  ...(isAssumed(props.record)
    ? unanswered(valueAt(changes.value, ['selection']), outputs, ['selection'])
    : []),
  ...unchangedCopies(spec, changes.value, dropped.value),
]);
const failures = computed(() => {
  const found = refusal.value ? [refusal.value] : (review.value?.failures ?? []);
  return [
    ...found.map((failure) => amongAdded(failure, spec.designs.length - dropped.value.size)),
    ...oversights.value,
  ];
});
provideForm({
  read: () => changes.value,
  write: (next) => (changes.value = next),
  failures: () => failures.value,
});

const readBack = computed(() => {
  const [failure] = failures.value;
  if (failure)
    return `${failure.path ? `${placeOf(failure).replace(/^Design /, 'New design ')}: ` : ''}${reasonOf(failure)}`;
  const question = selectionSchema.safeParse(valueAt(changes.value, ['selection'])).data;
  return question && questionSentence(question, outputs);
});

const busy = ref(false);
async function ask(): Promise<void> {
  if (busy.value) return;
  if (oversights.value.length > 0) return focusPath(oversights.value[0].path);
  busy.value = true;
  try {
    if (await resumeExperiment(id, { experiment: file.value })) {
      emit('asked');
      emit('close');
    }
  } catch (error) {
    refusal.value = inFormWords(toFailure(error), file.value);
    await nextTick();
    focusPath(failures.value[0].path);
  }
  busy.value = false;
}
</script>

<template>
  <UiDialog
    :open="true"
    title="Ask again"
    wide
    :description="storedRunsNote(record)"
    @update:open="emit('close')"
    @submit="ask"
  >
    <QuestionFields
      :at="['selection']"
      :outputs="outputs"
      :explicit="isAssumed(record)"
      :output-field="outputNames(outputs).length > 1 ? 'first' : undefined"
    />
    <UiFold
      label="Add or drop designs"
      :hint="review?.outline && plural(review.outline.count, 'design')"
      :wanted="failures.some((failure) => isWithin(failure, 'designs'))"
    >
      <DesignChanges v-model:dropped="dropped" :record="record" />
    </UiFold>
    <template #footer>
      <p :class="['read-back', { bad: failures.length > 0 }]" role="status">{{ readBack }}</p>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Ask</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.read-back {
  flex: 1;
  max-height: 20vh;
  overflow: auto;
  font-size: 13.5px;
  font-weight: 550;
  overflow-wrap: anywhere;
}
.read-back.bad {
  color: var(--bad);
  font-weight: 400;
}
</style>
