<script setup lang="ts" generic="Row">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { Column } from '../../core/describe/facts.ts';
import { formatCount } from '../../core/format.ts';
import { TermLink, TextField, UiButton, UiCard, UiState } from '../ui/index.ts';

/** A long table comes in pages, and its text columns can be searched. The `action` slot ends each row, and `actions` stands in the head. */
const props = defineProps<{
  title: string;
  description?: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  highlights?(row: Row): boolean;
}>();
defineSlots<{ action?(scope: { row: Row }): unknown; actions?(): unknown }>();

const PAGE_SIZE = 25;
/** So many letters keep to one line. */
const SHORT_TEXT = 18;

const search = ref('');
const matches = computed(() => {
  const sought = search.value.trim().toLowerCase();
  const texts = props.columns.filter(({ numeric }) => !numeric);
  const holds = (index: number): boolean =>
    texts.some(({ cell }) => cell(props.rows[index], index).toLowerCase().includes(sought));
  return [...props.rows.keys()].filter((index) => !sought || holds(index));
});
const isSearchable = computed(
  () => props.rows.length > PAGE_SIZE && props.columns.some(({ numeric }) => !numeric),
);

const page = ref(0);
const lastPage = computed(() => Math.max(0, Math.ceil(matches.value.length / PAGE_SIZE) - 1));
const first = computed(() => PAGE_SIZE * Math.min(page.value, lastPage.value));
const shown = computed(() => matches.value.slice(first.value, first.value + PAGE_SIZE));
watch(search, () => (page.value = 0));

/** Goes round at either end, so that a button never loses the focus by being disabled. */
function turn(pages: number): void {
  page.value = (first.value / PAGE_SIZE + pages + lastPage.value + 1) % (lastPage.value + 1);
}
</script>

<template>
  <UiCard :title="title" :description="description" flush>
    <template v-if="rows.length > PAGE_SIZE || $slots.actions" #actions>
      <slot name="actions" />
      <TextField
        v-if="isSearchable"
        v-model="search"
        :label="`Search “${title}”`"
        hide-label
        placeholder="Search"
      />
      <template v-if="lastPage > 0">
        <span class="muted small" role="status">
          {{ formatCount(first + 1) }}–{{ formatCount(first + shown.length) }} of
          {{ formatCount(matches.length) }}
        </span>
        <UiButton small :icon="ChevronLeft" label="Previous page" @click="turn(-1)" />
        <UiButton small :icon="ChevronRight" label="Next page" @click="turn(1)" />
      </template>
    </template>
    <UiState v-if="shown.length === 0" kind="empty" title="Nothing matches" />
    <div v-else class="table-scroll" tabindex="0" role="region" :aria-label="title">
      <table class="table">
        <thead>
          <tr>
            <th
              v-for="({ label, numeric, isKey, term }, at) in columns"
              :key="at"
              scope="col"
              :class="{
                number: numeric,
                place: label === '#',
                key: isKey && !numeric,
                long: label.length > 12,
              }"
            >
              <TermLink v-if="term" :term="term">{{ label }}</TermLink>
              <template v-else>{{ label }}</template>
            </th>
            <th v-if="$slots.action" scope="col"><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="index in shown" :key="index" :class="{ highlighted: highlights?.(rows[index]) }">
            <td
              v-for="({ numeric, isKey, cell, detail }, at) in columns"
              :key="at"
              :class="[numeric ? 'number' : 'text', { key: isKey && !numeric }]"
            >
              <div
                v-for="(text, line) in [cell(rows[index], index), detail?.(rows[index]) ?? '']"
                :key="line"
                :class="{ 'muted small': line > 0, long: text.length > SHORT_TEXT }"
              >
                {{ text }}
              </div>
            </td>
            <td v-if="$slots.action" class="number action"><slot name="action" :row="rows[index]" /></td>
          </tr>
        </tbody>
      </table>
    </div>
  </UiCard>
</template>

<style scoped>
/* Laying out a wide table takes longer than a click may, so one that is out of sight waits. */
.table-scroll {
  contain-intrinsic-block-size: auto 400px;
  content-visibility: auto;
}

td {
  vertical-align: baseline;
}
.table thead th {
  vertical-align: bottom;
}
.table thead th.long {
  min-width: 10em;
  white-space: normal;
}
.text {
  white-space: pre;
}
.text .long {
  min-width: 11em;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.text.key .long {
  width: max-content;
  min-width: 0;
  max-width: max(min(22em, 28vw), 22vw);
}
/* The names stay in view as a wide table scrolls. */
.table td.key,
.table th.key {
  position: sticky;
  left: 0;
}
.table th.key {
  z-index: 2;
}
tr:not(.highlighted) td.key {
  background: var(--surface);
}
.place,
.action {
  width: 1%;
}
</style>
