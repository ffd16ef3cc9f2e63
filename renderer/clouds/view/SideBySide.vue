<script setup lang="ts">
import { computed } from 'vue';
import { comparisonListing } from '../../../core/describe/cloud-facts.ts';
import { methodName } from '../../../core/describe/cloud-names.ts';
import { scatterBounds } from '../../../core/charts/cloud-points.ts';
import TableCard from '../../results/TableCard.vue';
import AxisChoices from './AxisChoices.vue';
import NestedCharts from './NestedCharts.vue';
import PointsCard from './PointsCard.vue';
import { useProjection, useView, type OpenCloud } from './projection.ts';
import ViewSwitches from './ViewSwitches.vue';

/** The slot stands beside the controls of the view. */
const { left, right } = defineProps<{ left: OpenCloud; right: OpenCloud }>();

const clouds = [left, right];
const { columns } = (right.result.dimension < left.result.dimension ? right : left).result;
const projection = useProjection(columns.length);
const answers = clouds.map((cloud) => useView(cloud, projection));

const methods = clouds.map(({ spec, result }) => methodName(spec.region, result));
const differsInMethod = methods[0] !== methods[1] && left.spec.region.kind === right.spec.region.kind;
const names = differsInMethod ? methods : clouds.map(({ id }) => `Cloud ${id}`);

const bounds = computed(() => {
  const views = answers.flatMap(({ value }) => value.value ?? []);
  const isAlike = views.length === 2 && String(views[0].shown.axes) === String(views[1].shown.axes);
  return isAlike ? scatterBounds(...views) : undefined;
});
</script>

<template>
  <div class="row">
    <ViewSwitches :projection="projection" :dimension="columns.length" />
    <AxisChoices :projection="projection" :columns="columns" />
    <span class="spacer" />
    <slot />
  </div>
  <div class="pair">
    <PointsCard
      v-for="(cloud, at) in clouds"
      :key="at"
      v-bind="{ cloud, projection, bounds }"
      :answer="answers[at]"
      :title="names[at]"
      :colour="at"
    />
  </div>
  <NestedCharts :results="clouds.map(({ result }, at) => [names[at], result])" />
  <TableCard v-bind="comparisonListing(clouds.map((cloud, at) => [names[at], cloud]))" />
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-4);
}
</style>
