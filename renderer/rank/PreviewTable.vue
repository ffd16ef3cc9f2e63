<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../service/kinds/ranking/preview.ts';
import UiBadge from '../ui/UiBadge.vue';

const props = defineProps<{ preview: Preview }>();

const MOST_COLUMNS = 60;

const columns = computed(() => {
  const used = Object.entries(props.preview.source?.columns ?? {});
  return props.preview.header.slice(0, MOST_COLUMNS).map((name) => {
    const role = used.find(([, names]) => [names].flat().includes(name))?.[0];
    return { name, role: role && `read as ${role === 'designs' ? 'a design' : role}` };
  });
});
</script>

<template>
  <div class="table-scroll" tabindex="0" role="region" aria-label="The first rows">
    <table class="table">
      <thead>
        <tr>
          <th scope="col" class="number place">Row</th>
          <th v-for="({ name, role }, index) in columns" :key="index" scope="col">
            {{ name }} <UiBadge v-if="role" tone="accent">{{ role }}</UiBadge>
          </th>
          <th v-if="preview.header.length > MOST_COLUMNS" scope="col">
            and {{ preview.header.length - MOST_COLUMNS }} more
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in preview.rows" :key="row.number">
          <th scope="row" class="number muted small">{{ row.number }}</th>
          <td
            v-for="({ role }, index) in columns"
            :key="index"
            :class="['truncate', { muted: preview.source && !role }]"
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
  max-height: max(250px, 100vh - 560px);
}
.table tbody tr > * {
  max-width: 260px;
  padding-block: var(--space-1);
}
.place {
  width: 56px;
}
.badge {
  margin-left: var(--space-1);
}
</style>
