<script setup lang="ts">
import { computed } from 'vue';
import { nestedChart, nestedGapChart, type NamedResults } from '../../../core/charts/cloud-checks.ts';
import ChartCard from '../../charts/ChartCard.vue';

const props = defineProps<{ results: NamedResults }>();
const hasCurve = computed(() => props.results.some(([, { nestedCurve }]) => nestedCurve));
</script>

<template>
  <div v-if="hasCurve" class="columns">
    <ChartCard stretch :draw="(look) => nestedChart(results, look)" />
    <ChartCard stretch :draw="(look) => nestedGapChart(results, look)" />
  </div>
</template>
