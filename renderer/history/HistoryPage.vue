<script setup lang="ts">
import { ChartLine, History, Import, SearchX, Trash2 } from '@lucide/vue';
import { computed, ref, toRefs } from 'vue';
import { useRouter } from 'vue-router';
import { formatCount, plural } from '../../core/format.ts';
import type { RecordKind } from '../../service/store/record.ts';
import { useOpening } from '../frame/opening.ts';
import { host } from '../host/index.ts';
import { deleteRecords } from '../record/actions.ts';
import { attempt } from '../state/index.ts';
import {
  KIND_LABELS,
  PageHeader,
  SelectField,
  TextField,
  UiButton,
  UiCard,
  UiPager,
  UiState,
} from '../ui/index.ts';
import { search, sorted } from './entries.ts';
import HistoryTable from './HistoryTable.vue';
import { useLiveHistory } from './store.ts';

const PER_PAGE = 30;
const KINDS = [
  { value: 'all' as const, label: 'All kinds' },
  ...Object.entries(KIND_LABELS).map(([kind, label]) => ({ value: kind as RecordKind, label: `${label}s` })),
];

const router = useRouter();
const history = useLiveHistory();
const { query, selected } = history;
const { entries, failure, page } = toRefs(history);
const { importBundle } = useOpening();

const ordered = computed(() => sorted(entries.value ?? [], query));
const found = computed(() => search(ordered.value, query));
const shown = computed(() => found.value.slice(page.value * PER_PAGE, (page.value + 1) * PER_PAGE));

const chosen = computed(() => (selected.size > 0 ? ordered.value.filter(({ id }) => selected.has(id)) : []));
const canCompare = computed(
  () => chosen.value.length >= 2 && chosen.value.every(({ kind }) => kind !== 'cloud'),
);

function compare(): void {
  const ids = chosen.value.map(({ id }) => id).sort((a, b) => a - b);
  void router.push(`/compare?ids=${ids.join(',')}`);
}

const importing = ref(false);
async function chooseBundle(): Promise<void> {
  const file = await host.chooseFile(['json']);
  if (!file) return;
  importing.value = true;
  await importBundle(file).finally(() => (importing.value = false));
}

async function deleteChosen(): Promise<void> {
  if (await deleteRecords(chosen.value)) selected.clear();
}
</script>

<template>
  <div class="page">
    <PageHeader
      title="History"
      description="Everything that was run is saved here. Tick two or more results to compare them."
    >
      <UiButton :icon="Import" :busy="importing" @click="attempt(chooseBundle)">Import…</UiButton>
    </PageHeader>

    <div v-if="entries?.length" class="row">
      <TextField
        v-model="query.text"
        class="search"
        label="Search"
        hide-label
        placeholder="Search names, notes and best designs"
      />
      <SelectField v-model="query.kind" label="Kind" hide-label :options="KINDS" />
      <span class="muted small spacer" role="status">
        {{ chosen.length > 0 ? `${formatCount(chosen.length)} selected` : plural(found.length, 'result') }}
      </span>
      <template v-if="chosen.length > 0">
        <UiButton variant="ghost" @click="selected.clear()">Clear</UiButton>
        <UiButton :icon="Trash2" @click="deleteChosen">Delete</UiButton>
      </template>
      <UiButton
        :variant="canCompare ? 'primary' : undefined"
        :icon="ChartLine"
        :disabled="!canCompare"
        :title="canCompare ? undefined : 'Tick two or more results, and no cloud'"
        @click="compare"
      >
        Compare
      </UiButton>
    </div>

    <UiCard flush>
      <div v-if="found.length > 0" class="table-scroll"><HistoryTable :entries="shown" /></div>
      <UiState
        v-else-if="entries?.length"
        kind="empty"
        :icon="SearchX"
        title="Nothing matches"
        message="Try fewer words, or all kinds."
      >
        <UiButton @click="Object.assign(query, { text: '', kind: 'all' })">Show everything</UiButton>
      </UiState>
      <UiState
        v-else-if="failure"
        kind="failed"
        title="The history cannot be read"
        :message="failure.message"
      >
        <UiButton @click="history.refresh">Try again</UiButton>
      </UiState>
      <UiState
        v-else-if="entries"
        kind="empty"
        :icon="History"
        title="Nothing is saved yet"
        message="Experiments, calibrations, rankings and clouds are saved here as they run."
      >
        <UiButton variant="primary" @click="router.push('/')">Try an example</UiButton>
      </UiState>
      <UiState v-else kind="busy" title="Reading the history…" />
    </UiCard>
    <UiPager v-model="page" class="pages" :count="found.length" :per-page="PER_PAGE" />
  </div>
</template>

<style scoped>
.search {
  width: 320px;
}
.pages {
  justify-content: flex-end;
}
</style>
