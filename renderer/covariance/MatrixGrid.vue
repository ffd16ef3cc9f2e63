<script setup lang="ts">
import { computed, ref } from 'vue';
import { NumberField, SelectField } from '../ui/index.ts';

const props = defineProps<{
  cells: number[][];
  names: string[];
  /** What a cell on the diagonal holds, and what one beside it holds. */
  nouns: [string, string];
}>();
defineEmits<{ edit: [row: number, column: number, value: number] }>();

/** A larger matrix is shown a block at a time. */
const BLOCK = 8;

const blocks = computed(() =>
  Array.from({ length: Math.ceil(props.cells.length / BLOCK) }, (_, block) => ({
    value: block * BLOCK,
    label: `${props.names[block * BLOCK]} to ${props.names.slice(0, (block + 1) * BLOCK).at(-1)}`,
  })),
);
const firstRow = ref(0);
const firstColumn = ref(0);
const from = (first: number): number[] =>
  [...props.cells.keys()].slice(first < props.cells.length ? first : 0).slice(0, BLOCK);

const focused = ref<[number, number]>();

function labelOf(row: number, column: number): string {
  const { names, nouns } = props;
  return row === column
    ? `${nouns[0]} of ${names[row]}`
    : `${nouns[1]} of ${names[row]} and ${names[column]}`;
}

function step(event: KeyboardEvent, direction: 'previousElementSibling' | 'nextElementSibling'): void {
  const cell = (event.target as Element).closest('td')!;
  const row = cell.parentElement![direction] as HTMLTableRowElement | null;
  row?.cells[cell.cellIndex].querySelector('input')?.select();
}
</script>

<template>
  <div class="stack tight">
    <div v-if="blocks.length > 1" class="row">
      <SelectField v-model="firstRow" label="Rows" :options="blocks" />
      <SelectField v-model="firstColumn" label="Columns" :options="blocks" />
    </div>
    <div class="table-scroll">
      <table
        @keydown.up.prevent="step($event, 'previousElementSibling')"
        @keydown.down.prevent="step($event, 'nextElementSibling')"
      >
        <thead>
          <tr>
            <td />
            <th v-for="column in from(firstColumn)" :key="column" scope="col">{{ names[column] }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in from(firstRow)" :key="row">
            <th scope="row">{{ names[row] }}</th>
            <td
              v-for="column in from(firstColumn)"
              :key="column"
              :class="{
                diagonal: row === column,
                linked: row !== column && focused?.[0] === column && focused[1] === row,
              }"
            >
              <NumberField
                :model-value="cells[row][column]"
                :label="labelOf(row, column)"
                hide-label
                @update:model-value="$emit('edit', row, column, $event ?? NaN)"
                @focusin="focused = [row, column]"
                @focusout="focused = undefined"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
table {
  border-spacing: 3px;
}
th {
  padding: 0 var(--space-1);
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 550;
}
td :deep(input) {
  width: 79px;
  padding: 0 6px;
  text-align: right;
}
/* The editor gives the reason below the grid, where it has room. */
td :deep(.field-error) {
  display: none;
}
.diagonal :deep(input) {
  background: var(--surface-sunken);
  font-weight: 550;
}
.linked :deep(input) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
