<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { RecordSummary } from '../../service/store/record.ts';
import DetailsDialog from '../record/DetailsDialog.vue';
import type { SortKey } from './entries.ts';
import HistoryRow from './HistoryRow.vue';
import { useHistory } from './store.ts';

const props = defineProps<{ entries: RecordSummary[] }>();

const COLUMNS: { key: SortKey; label: string; width?: string; isNumber?: boolean }[] = [
  { key: 'name', label: 'Name' },
  { key: 'status', label: 'Status', width: '132px' },
  { key: 'best', label: 'Best design', width: '18%' },
  { key: 'confidence', label: 'Confidence', width: '110px', isNumber: true },
  { key: 'size', label: 'Size', width: '132px', isNumber: true },
  { key: 'createdAt', label: 'Started', width: '180px' },
];

const { query, selected } = useHistory();
const table = useTemplateRef('table');
const editing = shallowRef<RecordSummary>();

function sortBy(key: SortKey, isNumber = false): void {
  query.descending = query.sort === key ? !query.descending : isNumber || key === 'createdAt';
  query.sort = key;
}

function select(id: number, isSelected: boolean): void {
  if (isSelected) selected.add(id);
  else selected.delete(id);
}

const allSelected = computed({
  get: () => props.entries.every(({ id }) => selected.has(id)),
  set: (isSelected) => props.entries.forEach(({ id }) => select(id, isSelected)),
});

/** The focus would vanish with a deleted row, so it moves to a neighbour. */
function focusBeside(row: number): void {
  const links = table.value?.querySelectorAll<HTMLElement>('tbody a') ?? [];
  (links[row - 1] ?? links[row + 1])?.focus();
}
</script>

<template>
  <table ref="table" class="table" aria-label="Saved results">
    <thead>
      <tr>
        <th scope="col" class="edge">
          <input v-model="allSelected" type="checkbox" aria-label="Select all on this page" />
        </th>
        <th
          v-for="{ key, label, width, isNumber } in COLUMNS"
          :key="key"
          scope="col"
          :class="{ number: isNumber }"
          :style="{ width }"
          :aria-sort="query.sort === key ? (query.descending ? 'descending' : 'ascending') : undefined"
        >
          <button type="button" @click="sortBy(key, isNumber)">
            {{ label }}
            <component :is="query.descending ? ArrowDown : ArrowUp" v-if="query.sort === key" :size="13" />
          </button>
        </th>
        <th scope="col" class="edge"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <HistoryRow
        v-for="(entry, row) in entries"
        :key="entry.id"
        :entry="entry"
        :selected="selected.has(entry.id)"
        @update:selected="select(entry.id, $event)"
        @edit="editing = entry"
        @deleted="focusBeside(row)"
      />
    </tbody>
  </table>
  <DetailsDialog v-if="editing" :record="editing" @close="editing = undefined" />
</template>

<style scoped>
table {
  min-width: 600px;
  table-layout: fixed;
}
.edge {
  width: 38px;
}
input {
  display: block;
  width: 16px;
  height: 16px;
  margin: 0;
}
button {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}
button:hover,
[aria-sort] button {
  color: var(--text);
}
/* The size, and then the date, give way to the name. */
@media (width < 1180px) {
  table :deep(tr > :nth-child(6)) {
    display: none;
  }
}
@media (width < 1040px) {
  table :deep(tr > :nth-child(7)) {
    display: none;
  }
}
</style>
