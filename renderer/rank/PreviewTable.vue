<script setup lang="ts">
import { computed } from 'vue';
import type { ReadingOptions } from '../../service/kinds/ranking/options.ts';
import type { Preview, PreviewColumn } from '../../service/kinds/ranking/preview.ts';
import { SelectField } from '../ui/index.ts';
import { keptCell, ROLE_LABELS, roleOf, withRole, type Role } from './roles.ts';
import { choicesOf } from '../ui/field.ts';

const props = defineProps<{ preview: Preview; reading: ReadingOptions }>();
const emit = defineEmits<{ read: [reading: ReadingOptions] }>();

const MOST_COLUMNS = 100;

const columns = computed(() => {
  const { preview, reading } = props;
  const shape = reading.shape ?? preview.source?.shape;
  return preview.columns.slice(0, MOST_COLUMNS).map((column, index) => {
    const role = roleOf(reading, column);
    // A column that was found by itself would only be found again, unless it is ignored.
    const isOffered = (value: Role): boolean =>
      value === role ||
      (value === ''
        ? role === 'ignored' || role === 'filter' || !column.role
        : value !== 'count' || shape === 'summary' || !shape);
    const roles = choicesOf(ROLE_LABELS).filter(({ value }) => isOffered(value));
    const kept = keptCell(reading, column);
    const cells = [...new Set([...column.cells, kept ?? ''])].filter((cell) => cell !== '' || cell === kept);
    return {
      column,
      name: preview.header[index],
      role,
      roles,
      kept,
      cells: cells.map((cell) => ({ value: cell, label: `= ${cell}` })),
    };
  });
});

function choose(column: PreviewColumn, role: Role, kept?: string): void {
  emit('read', withRole(props.reading, props.preview, column, role, kept));
}
</script>

<template>
  <div class="table-scroll" tabindex="0" role="region" aria-label="The first rows">
    <table class="table">
      <thead>
        <tr>
          <th scope="col" class="number place">Row</th>
          <th v-for="({ column, name, role, roles, kept, cells }, index) in columns" :key="index" scope="col">
            <div :class="['heading', { used: role && role !== 'ignored' }]">
              <span class="truncate" :title="name">{{ name }}</span>
              <SelectField
                :label="`Role of ${name}`"
                hide-label
                :options="roles"
                :model-value="role"
                @update:model-value="choose(column, $event)"
              />
              <SelectField
                v-if="kept !== undefined"
                :label="`Rows to keep by ${name}`"
                hide-label
                :options="cells"
                :model-value="kept"
                @update:model-value="choose(column, 'filter', $event)"
              />
            </div>
          </th>
          <th v-if="preview.header.length > MOST_COLUMNS" scope="col">
            and {{ preview.header.length - MOST_COLUMNS }} more
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, at) in preview.rows" :key="at">
          <th scope="row" class="number muted small">{{ row.number }}</th>
          <td
            v-for="({ role }, index) in columns"
            :key="index"
            :class="['truncate', { muted: role === 'ignored' || (preview.source && !role) }]"
          >
            {{ row.cells[index] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table-scroll {
  max-height: max(220px, 100vh - 780px);
}
.table thead th {
  padding-inline: var(--space-1);
  vertical-align: top;
}
.table tbody tr > * {
  max-width: 260px;
  padding-block: var(--space-1);
}
.table thead .place {
  width: 56px;
  padding-inline: var(--space-3);
}
.heading {
  display: grid;
  grid-template-columns: minmax(104px, auto);
  gap: var(--space-1);
}
.heading > span {
  width: max-content;
  max-width: 240px;
  padding-inline: var(--space-2);
}
.heading :deep(select) {
  width: 0;
  min-width: 100%;
  height: 28px;
  font-size: var(--text-small);
}
.used {
  color: var(--text);
}
.used :deep(select) {
  border-color: var(--accent);
  background-color: var(--accent-soft);
}
</style>
