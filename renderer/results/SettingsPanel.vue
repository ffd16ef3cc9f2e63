<script setup lang="ts">
import { DESIGN_COLUMNS, selectionFacts, simulatorFacts } from '../../core/charts/settings.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import FactsCard from './FactsCard.vue';
import MethodCard from './MethodCard.vue';
import TableCard from './TableCard.vue';

defineProps<{ spec: ExperimentSpec; method: string[] }>();
</script>

<template>
  <div class="stack">
    <p v-if="spec.description" class="muted description">{{ spec.description }}</p>
    <div class="columns">
      <FactsCard title="Selection" :facts="selectionFacts(spec)" />
      <FactsCard title="Simulator" :facts="simulatorFacts(spec)" />
    </div>
    <TableCard title="Designs" :columns="DESIGN_COLUMNS" :rows="spec.designs" />
    <MethodCard :paragraphs="method" />
  </div>
</template>

<style scoped>
.description {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
