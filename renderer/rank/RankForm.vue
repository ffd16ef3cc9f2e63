<script setup lang="ts">
import { FolderOpen, ListOrdered } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { toFailure, type Failure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { check } from '../../core/spec/parse.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { provideForm } from '../editor/form.ts';
import { fieldsOr } from '../editor/paths.ts';
import SettingField from '../editor/SettingField.vue';
import VerdictFields from '../editor/VerdictFields.vue';
import type { ChosenFile } from '../host/types.ts';
import { call, onMenuCommand } from '../state/index.ts';
import { PageHeader, reasonOf, UiButton, UiCard, UiNotice, UiState, WarningList } from '../ui/index.ts';
import PreviewTable from './PreviewTable.vue';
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
const READING_KEYS = ['shape', 'design', 'value', 'sheet', 'header', 'decimal', 'delimiter', 'encoding'];

const router = useRouter();
const { settings, preview, failure, isReading } = storeToRefs(useTable());

const refusal = shallowRef<Failure>();
watch([settings, () => props.file], () => (refusal.value = undefined));
const problem = computed(() => failure.value ?? refusal.value);

const failures = computed((): Failure[] => {
  const { next, ...selection } = fieldsOr(form.get(['ranking']));
  const checked = check(selectionSchema, selection, ['ranking']);
  const key = problem.value?.path?.replace('selection.', '');
  const path = `${READING_KEYS.includes(key ?? '') ? 'reading' : 'ranking'}.${key}`;
  return [
    ...(checked.ok ? [] : checked.failures),
    ...(problem.value && key
      ? [{ ...problem.value, path, message: inPageWords(reasonOf(problem.value), props.file) }]
      : []),
  ];
});
const form = provideForm({
  read: () => settings.value,
  write: (next) => (settings.value = next),
  failures: () => failures.value,
});

const found = computed(() => {
  const designs = failure.value ? [] : (preview.value?.designs ?? []);
  if (designs.length === 0) return undefined;
  return `${plural(designs.length, 'design')} with ${plural(
    designs.reduce((sum, { runs }) => sum + runs, 0),
    'run',
  )}. These are the first rows.`;
});
const warnings = computed(() =>
  (preview.value?.warnings ?? []).map((warning) => ({
    ...warning,
    message: inPageWords(warning.message, props.file),
  })),
);
const summaryMetric = computed(() =>
  preview.value?.source?.shape === 'summary' ? preview.value.metric : undefined,
);

const ranking = ref(false);
async function rank(): Promise<void> {
  if (ranking.value) return;
  ranking.value = true;
  try {
    const chosen = { ...fieldsOr(form.get(['reading'])), ...fieldsOr(form.get(['ranking'])) };
    const { id } = await call('rank.run', { file: props.file.path, name: props.file.name, ...chosen });
    await router.push(`/record/${id}`);
  } catch (error) {
    refusal.value = toFailure(error);
  }
  ranking.value = false;
}
onMenuCommand('run', rank);
</script>

<template>
  <PageHeader title="Rank a table" description="Check that the columns are read as you mean them, then rank.">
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
  <UiNotice v-if="problem" tone="bad" title="It cannot be ranked yet">{{
    inPageWords(problem.message, file)
  }}</UiNotice>
  <WarningList :warnings="warnings" />
  <div class="table-and-reading">
    <UiCard :title="file.name" :description="isReading ? 'Reading…' : found" flush>
      <PreviewTable v-if="preview?.header.length" :preview="preview" />
      <UiState v-else-if="isReading" kind="busy" title="Reading the table…" />
      <UiState
        v-else
        kind="empty"
        title="No table was found"
        message="Choose another file, or change how this one is read."
      />
    </UiCard>
    <UiCard title="How it is read"><ReadingFields :preview="preview" /></UiCard>
  </div>
  <UiCard title="What is best">
    <div class="fields thirds">
      <VerdictFields :at="['ranking']" :summary-metric="summaryMetric" />
      <SettingField :at="['ranking']" :setting="NEXT" />
    </div>
  </UiCard>
</template>

<style scoped>
.table-and-reading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 300px;
  gap: var(--space-4);
}
</style>
