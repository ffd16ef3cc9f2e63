<script setup lang="ts">
import { eigenvalueChart } from '../../../core/charts/cloud-checks.ts';
import {
  coordinateListing,
  correctionListing,
  covarianceListing,
  OUTLIER_COLUMNS,
} from '../../../core/describe/cloud-facts.ts';
import type { CloudResult } from '../../../core/sampling/types.ts';
import ChartCard from '../../charts/ChartCard.vue';
import TableCard from '../../results/TableCard.vue';
import { UiCard, UiNotice, UiState } from '../../ui/index.ts';

const { result } = defineProps<{ result: CloudResult }>();
const correction = correctionListing(result);
const listings = [coordinateListing(result), covarianceListing(result)].filter((listing) => !!listing);
</script>

<template>
  <div class="stack">
    <template v-if="correction">
      <div class="columns">
        <ChartCard stretch :draw="(look) => eigenvalueChart(result, look)" />
        <TableCard v-bind="correction" />
      </div>
      <TableCard
        v-if="result.outliers?.length"
        title="Outliers"
        description="The correction keeps them. The 2-D view rings those that it shows."
        :columns="OUTLIER_COLUMNS"
        :rows="result.outliers"
      />
      <UiNotice v-else tone="good">No point is an outlier.</UiNotice>
    </template>
    <div v-if="listings.length > 0" :class="result.dimension > 3 ? 'stack' : 'columns'">
      <TableCard v-for="listing in listings" :key="listing.title" v-bind="listing" />
    </div>
    <UiCard v-else><UiState kind="empty" title="An empty cloud has no moments" /></UiCard>
  </div>
</template>
