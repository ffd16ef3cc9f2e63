<script setup lang="ts">
import { FolderOpen, ListOrdered } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { questionSentence } from '../../core/describe/question.ts';
import { toFailure, type Failure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { check } from '../../core/spec/parse.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import type { Offer, ReadingOptions } from '../../service/kinds/ranking/options.ts';
import { unchosen } from '../ask/question.ts';
import QuestionFields from '../ask/QuestionFields.vue';
import { provideForm } from '../editor/form.ts';
import { fieldsOr } from '../editor/paths.ts';
import SettingField from '../editor/SettingField.vue';
import { inFormWords } from '../editor/wording.ts';
import type { ChosenFile } from '../host/types.ts';
import { call, onMenuCommand } from '../state/index.ts';
import { PageHeader, ProgressBar, reasonOf, UiButton, UiCard, UiNotice, UiState } from '../ui/index.ts';
import FoundDesigns from './FoundDesigns.vue';
import OfferList from './OfferList.vue';
import PreviewTable from './PreviewTable.vue';
import { outputsOf, placeOfFault } from './question.ts';
import ReadingFields from './ReadingFields.vue';
import { useTable } from './store.ts';
import { inPageWords } from './wording.ts';

const props = defineProps<{ file: ChosenFile }>();
defineEmits<{ choose: [] }>();

const NEXT = {
  key: 'next',
  label: 'Further runs to plan',
  integer: true,
  help: 'Optional: it then says which designs should get them.',
};

const router = useRouter();
const { settings, preview, failure, isReading, progress } = storeToRefs(useTable());

const reading = computed(() => fieldsOr(fieldsOr(settings.value).reading) as ReadingOptions);
const summaryMetric = computed(() =>
  preview.value?.source?.shape === 'summary' ? preview.value.metric : undefined,
);
const question = computed(() => ({
  ...(summaryMetric.value && { metric: summaryMetric.value }),
  ...fieldsOr(fieldsOr(settings.value).selection),
}));
const checked = computed(() => check(selectionSchema, question.value, ['selection']));
/** A table does not say what is good, so the page has no defaults for these. */
const open = computed(() => unchosen(question.value, ['metric', 'goal'], ['selection']));
const outputs = computed(() => outputsOf(preview.value));

const refusal = shallowRef<Failure>();
const isAsked = ref(false);
watch([settings, () => props.file], () => (refusal.value = undefined));
watch(
  () => props.file,
  () => (isAsked.value = false),
);
const problem = computed(() => failure.value ?? refusal.value);

const failures = computed((): Failure[] => {
  const path = problem.value && placeOfFault(problem.value);
  return [
    ...(isAsked.value ? open.value : []),
    ...(checked.value.ok ? [] : checked.value.failures.map((found) => inFormWords(found, settings.value))),
    ...(path
      ? [{ ...problem.value!, path, message: inPageWords(reasonOf(problem.value!), props.file) }]
      : []),
  ];
});
const form = provideForm({
  read: () => settings.value,
  write: (next) => (settings.value = next),
  failures: () => failures.value,
});
const take = ({ options }: Offer): void => form.set(['reading'], { ...reading.value, ...options });

const caption = computed(() => {
  const { rows = [], source } = preview.value ?? {};
  if (isReading.value || rows.length === 0) return isReading.value ? 'Reading…' : undefined;
  return `These are the first rows${source?.tool ? `, as ${source.tool} writes them` : ''}.`;
});
const designs = computed(() => (failure.value ? [] : (preview.value?.designs ?? [])));
const runs = computed(() => designs.value.reduce((sum, design) => sum + design.runs, 0));
const sentence = computed(() =>
  checked.value.ok && open.value.length === 0
    ? questionSentence(checked.value.value, outputs.value)
    : 'Choose the metric, and which way is better.',
);

const ranking = ref(false);
async function rank(): Promise<void> {
  if (ranking.value) return;
  isAsked.value = true;
  if (!checked.value.ok || open.value.length > 0) {
    await nextTick();
    return document.querySelector<HTMLElement>('.question [aria-invalid="true"]')?.focus();
  }
  [ranking.value, progress.value] = [true, undefined];
  try {
    const { path, name } = props.file;
    const next = form.get(['next']) as number | undefined;
    const { id } = await call('rank.run', {
      file: path,
      name,
      ...reading.value,
      selection: question.value,
      next,
    });
    await router.push(`/record/${id}`);
  } catch (error) {
    refusal.value = toFailure(error);
  }
  ranking.value = false;
}
onMenuCommand('run', rank);
</script>

<template>
  <PageHeader title="Rank a table" description="Give the columns their roles, say what is best, then rank.">
    <UiButton :icon="FolderOpen" @click="$emit('choose')">Another file…</UiButton>
    <UiButton
      variant="primary"
      :icon="ListOrdered"
      :busy="ranking"
      :disabled="Boolean(failure) && !isReading"
      @click="rank"
      >Rank</UiButton
    >
  </PageHeader>
  <div v-if="progress && (isReading || ranking)" class="progress">
    <ProgressBar label="Reading the table" :share="progress.share" />
    <span class="muted small">{{ progress.text }}</span>
  </div>
  <UiNotice
    v-if="failure && preview?.offers.length"
    tone="accent"
    title="Choose how to read it"
    role="status"
  >
    {{ inPageWords(failure.message, file) }}
    <OfferList :offers="preview.offers" @take="take" />
  </UiNotice>
  <UiNotice v-else-if="problem" tone="bad" title="It cannot be ranked yet">
    {{ inPageWords(problem.message, file) }}
  </UiNotice>
  <UiNotice v-else-if="preview?.warnings.length" tone="warn">
    <ul class="warnings" aria-label="Warnings">
      <li v-for="{ code, message } in preview.warnings" :key="code">{{ inPageWords(message, file) }}</li>
    </ul>
    <OfferList :offers="preview.offers" @take="take" />
  </UiNotice>
  <UiCard :title="file.name" :description="caption" flush>
    <PreviewTable
      v-if="preview?.header.length"
      :preview="preview"
      :reading="reading"
      @read="form.set(['reading'], $event)"
    />
    <UiState v-else-if="isReading" kind="busy" title="Reading the table…" />
    <UiState
      v-else
      kind="empty"
      title="No table was found"
      message="Choose another file, or change how this one is read."
    />
  </UiCard>
  <div class="designs-and-reading">
    <UiCard
      :title="
        designs.length ? `${plural(designs.length, 'design')} with ${plural(runs, 'run')}` : 'No designs yet'
      "
      :description="designs.length && preview?.source?.paired ? 'The runs are compared in pairs.' : undefined"
      :flush="designs.length > 0"
    >
      <FoundDesigns v-if="designs.length" :designs="designs" />
      <p v-else class="muted">They are listed here once the columns have their roles.</p>
    </UiCard>
    <UiCard title="How it is read"><ReadingFields :preview="preview" /></UiCard>
  </div>
  <UiCard class="question" title="What is best" :description="sentence">
    <QuestionFields :at="['selection']" :outputs="outputs" recorded explicit :summary-metric="summaryMetric">
      <SettingField :at="[]" :setting="NEXT" />
    </QuestionFields>
  </UiCard>
</template>

<style scoped>
.designs-and-reading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 320px;
  gap: var(--space-4);
}
.progress {
  display: grid;
  gap: var(--space-1);
}
.warnings {
  display: grid;
  gap: 6px;
  padding: 0;
  list-style: none;
}
</style>
