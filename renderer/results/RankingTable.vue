<script setup lang="ts">
import { computed } from 'vue';
import { rankingColumns, rankingNote, rankingTitle } from '../../core/describe/ranking-table.ts';
import { picksOf } from '../../core/describe/roles.ts';
import type { RankedDesign, Ranking } from '../../core/selection/types.ts';
import TableCard from './TableCard.vue';

const props = defineProps<{ ranking: Ranking }>();
defineSlots<{ action?(scope: { row: RankedDesign }): unknown }>();

const columns = computed(() => rankingColumns(props.ranking));
</script>

<template>
  <TableCard
    :title="rankingTitle(ranking)"
    :description="rankingNote(ranking)"
    :columns="columns"
    :rows="ranking.designs"
    :highlights="({ name }) => picksOf(ranking).includes(name)"
  >
    <template v-if="$slots.action" #action="{ row }"><slot name="action" :row="row" /></template>
  </TableCard>
</template>
