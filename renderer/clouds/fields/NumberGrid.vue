<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import { plural } from '../../../core/format.ts';
import { FormField, NumberField, reasonOf, TextField } from '../../ui/index.ts';
import { isWithin } from '../../ui/field.ts';
import { entryText } from '../../ui/number-entry.ts';
import { listOr } from '../../editor/paths.ts';
import { BLANK } from '../cloud-file.ts';
import { useRegionForm } from '../region-form.ts';
import { readRows } from './read-rows.ts';

const MOST_COLUMNS = 8;
const MOST_IN_A_LIST = 24;
const MOST_ROWS = 12;
const MOST_NUMBERS_IN_TEXT = 20_000;

/** A field of the region that holds a list of numbers or, with `rowName`, a list of such lists. */
const props = defineProps<{
  name: string;
  label: string;
  help?: string;
  /** The field's value, or its default. */
  value: unknown;
  columnName: (column: number) => string;
  rowName?: (row: number) => string;
  /** Always one box of text, for a list whose length is free. */
  asText?: boolean;
}>();
const emit = defineEmits<{ change: [value: unknown[]] }>();

const form = useRegionForm();
const id = useId();
const path = computed(() => `region.${props.name}`);
const rows = computed(() => (props.rowName ? listOr(props.value) : [props.value]).map(listOr));
const valueOf = (all: unknown[][]): unknown[] => (props.rowName ? all : all.flat());
const isText = computed(() => {
  const lengths = rows.value.map((row) => row.length);
  const most = props.rowName ? MOST_COLUMNS : MOST_IN_A_LIST;
  const isSmall = lengths.length <= MOST_ROWS && lengths[0] > 0 && lengths[0] <= most;
  return props.asText || isTyping.value || !isSmall || lengths.some((length) => length !== lengths[0]);
});

const isTooLong = computed(
  () => !isTyping.value && rows.value.reduce((sum, row) => sum + row.length, 0) > MOST_NUMBERS_IN_TEXT,
);

const error = computed(() => {
  const failure = form.failures.find((each) => isWithin(each, path.value));
  if (!failure) return undefined;
  const places = (failure.path!.match(/(?<=\[)\d+/g) ?? []).map(Number);
  const namers = props.rowName ? [props.rowName, props.columnName] : [props.columnName];
  const where = places.map((place, level) => namers[level]?.(place)).join(', ');
  return where ? `${where}: ${reasonOf(failure)}` : reasonOf(failure);
});

function errorOfCell(row: number, column: number): string | undefined {
  const line = props.rowName ? `${path.value}[${row}]` : path.value;
  const paths = [path.value, line, `${line}[${column}]`];
  return form.failures.some((failure) => paths.includes(failure.path ?? '')) ? error.value : undefined;
}

function setCell(row: number, column: number, entry: unknown): void {
  emit('change', valueOf(rows.value.with(row, rows.value[row].with(column, entry ?? BLANK))));
}

function paste(event: ClipboardEvent): void {
  const clip = event.clipboardData?.getData('text') ?? '';
  const pasted = readRows(clip);
  // One number, even with a decimal comma, goes into its cell.
  if (pasted.flat().length < 2 || /^\s*[+-]?\d+,\d+\s*$/.test(clip)) return;
  event.preventDefault();
  emit('change', valueOf(pasted));
}

// While the box of text has the focus, it stays as typed and does not turn into cells.
const isTyping = ref(false);
const text = ref('');
watch(
  [() => props.value, isText, isTooLong],
  () => {
    if (isText.value && !isTyping.value && !isTooLong.value)
      text.value = rows.value.map((row) => row.map(entryText).join(', ')).join('\n');
  },
  { immediate: true },
);

function type(typed: string): void {
  text.value = typed;
  emit('change', valueOf(readRows(typed)));
}
</script>

<template>
  <FormField
    v-if="isTooLong"
    v-slot="{ control }"
    v-bind="{ label, error }"
    help="Too many to edit here. Paste to replace them all."
  >
    <input
      v-bind="control"
      class="input"
      readonly
      :value="
        rowName
          ? `${plural(rows.length, 'row')} of ${plural(rows[0].length, 'number')}`
          : plural(rows[0].length, 'number')
      "
      @paste="paste"
    />
  </FormField>
  <TextField
    v-else-if="isText"
    v-bind="{ label, error }"
    :help="`${help ?? ''} Put commas or spaces between the numbers${rowName ? ', and each row on its own line' : ''}.`"
    :model-value="text"
    multiline
    mono
    @update:model-value="type"
    @focusin="isTyping = true"
    @focusout="isTyping = false"
  />
  <div
    v-else
    class="group"
    role="group"
    :aria-labelledby="id"
    :aria-describedby="`${id}-note`"
    @paste="paste"
  >
    <span :id="id" class="field-label">{{ label }}</span>
    <div v-for="(row, i) in rows" :key="i" :class="['line', { wraps: !rowName }]">
      <span v-if="rowName" class="row-name muted small" aria-hidden="true">{{ rowName(i) }}</span>
      <div v-for="(entry, j) in row" :key="j" class="cell">
        <span v-if="i === 0" class="muted small" aria-hidden="true">{{ columnName(j) }}</span>
        <NumberField
          :label="`${rowName?.(i) ?? label}, ${columnName(j)}`"
          :model-value="entry"
          :error="errorOfCell(i, j)"
          hide-label
          @entry="setCell(i, j, $event)"
        />
      </div>
    </div>
    <p :id="`${id}-note`" :class="error ? 'field-error' : 'field-help'">{{ error ?? help }}</p>
  </div>
</template>

<style scoped>
.group {
  display: grid;
  gap: var(--space-1);
  min-width: 0;
}

.line {
  display: flex;
  gap: var(--space-1) 6px;
  align-items: end;
  min-width: 0;
}

.line.wraps {
  flex-wrap: wrap;
}

.row-name {
  flex: 0 0 60px;
  line-height: var(--control);
}

.cell {
  flex: 0 1 88px;
  min-width: 0;
}

/* The group shows the message once, at its full width. */
.cell :deep(.field-error) {
  display: none;
}
</style>
