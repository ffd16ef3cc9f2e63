<script setup lang="ts">
import { computed } from 'vue';
import { originFacts, type Made } from '../../core/describe/origin.ts';
import { DESIGN_COLUMNS, selectionFacts, simulatorFacts } from '../../core/describe/settings.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import FactsCard from './FactsCard.vue';
import MethodCard from './MethodCard.vue';
import TableCard from './TableCard.vue';

const props = defineProps<{ record: Made & { spec: ExperimentSpec }; method: string[] }>();
const spec = computed(() => props.record.spec);
</script>

<template>
  <div class="stack">
    <p v-if="spec.description" class="muted description">{{ spec.description }}</p>
    <div class="columns">
      <div class="stack">
        <FactsCard title="Selection" :facts="selectionFacts(spec)" />
        <FactsCard class="spacer" title="Made with" :facts="originFacts(record)" />
      </div>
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
