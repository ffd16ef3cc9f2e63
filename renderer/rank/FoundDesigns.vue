<script setup lang="ts">
import { formatCount, plural } from '../../core/format.ts';
import type { Preview } from '../../service/kinds/ranking/preview.ts';

defineProps<{ designs: Preview['designs'] }>();

const MOST_ROWS = 200;
</script>

<template>
  <div class="table-scroll" tabindex="0" role="region" aria-label="The designs found">
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Design</th>
          <th scope="col" class="number">Runs</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, runs, failedRuns } in designs.slice(0, MOST_ROWS)" :key="name">
          <th scope="row">{{ name }}</th>
          <td class="number">
            <span v-if="failedRuns" class="muted small">{{ formatCount(failedRuns) }} failed of</span>
            {{ formatCount(runs) }}
          </td>
        </tr>
        <tr v-if="designs.length > MOST_ROWS">
          <td colspan="2" class="muted">and {{ plural(designs.length - MOST_ROWS, 'more design') }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table-scroll {
  max-height: 168px;
}
.table tbody tr > * {
  padding-block: var(--space-1);
  overflow-wrap: anywhere;
}
</style>
