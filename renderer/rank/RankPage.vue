<script setup lang="ts">
import { FileSpreadsheet } from '@lucide/vue';
import { TABLE_ENDINGS } from '../frame/opening.ts';
import { host } from '../host/index.ts';
import { tableHandover } from '../state/handover.ts';
import { attempt } from '../state/index.ts';
import { PageHeader, UiButton, UiCard, UiState } from '../ui/index.ts';
import RankForm from './RankForm.vue';
import { useTable } from './store.ts';

const SHAPES = [
  {
    title: 'A row per run',
    about: 'One column names the design, and another holds the value.',
    rows: ['design value', 'A 0.31', 'B 0.48', 'A 0.27'],
  },
  {
    title: 'A column per design',
    about: 'Each column holds one design’s runs, and may have any length.',
    rows: ['A B C', '0.31 0.48 0.35', '0.27 0.52 0.41', '0.33 0.45 '],
  },
  {
    title: 'A row per design',
    about: 'Each row names a design, and holds its runs side by side.',
    rows: ['design run1 run2', 'A 0.31 0.27', 'B 0.48 0.52', 'C 0.35 0.41'],
  },
  {
    title: 'A summary',
    about: 'Each design’s runs, with its rms, or its mean and sd or variance.',
    rows: ['design runs rms', 'A 120 0.30', 'B 120 0.49', 'C 35 0.38'],
  },
];

const table = useTable();
tableHandover.receive(table.open);

const choose = (): unknown =>
  attempt(async () => {
    const file = await host.chooseFile([...new Set([...TABLE_ENDINGS, 'json'])]);
    if (file) table.open(file);
  });
</script>

<template>
  <div class="page">
    <RankForm v-if="table.file" :file="table.file" @choose="choose" />
    <template v-else>
      <PageHeader
        title="Rank a table"
        description="Find the best design in results that you already have, and how sure that is."
      />
      <UiState
        class="drop-target"
        kind="empty"
        :icon="FileSpreadsheet"
        title="Drop a CSV, TSV, Excel or JSON file here"
        message="You see how it is read before anything is ranked."
      >
        <UiButton variant="primary" @click="choose">Choose a file…</UiButton>
      </UiState>
      <div class="columns shapes">
        <UiCard
          v-for="{ title, about, rows } in SHAPES"
          :key="title"
          :title="title"
          :description="about"
          flush
        >
          <table class="table small">
            <thead>
              <tr>
                <th v-for="name in rows[0].split(' ')" :key="name" scope="col">{{ name }}</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="row in rows.slice(1)" :key="row">
                <td v-for="(cell, index) in row.split(' ')" :key="index">{{ cell }}</td>
              </tr>
            </tbody>
          </table>
        </UiCard>
      </div>
    </template>
  </div>
</template>

<style scoped>
.shapes {
  --column-width: 230px;
}
</style>
