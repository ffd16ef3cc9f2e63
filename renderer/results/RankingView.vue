<script setup lang="ts">
import { computed } from 'vue';
import { estimatesChart, nextRunsChart, runsChart } from '../../core/charts/designs.ts';
import { rankingColumns, rankingFigures } from '../../core/describe/facts.ts';
import { rankingMethod } from '../../core/describe/method.ts';
import { rankingFacts, sourceFacts } from '../../core/describe/settings.ts';
import type { RankingRecord } from '../../service/kinds/ranking/record.ts';
import ChartCard from '../charts/ChartCard.vue';
import { WarningList } from '../ui/index.ts';
import { STATUS_LOOKS } from '../ui/wording.ts';
import FactsCard from './FactsCard.vue';
import MethodCard from './MethodCard.vue';
import TableCard from './TableCard.vue';
import VerdictCard from './VerdictCard.vue';

const props = defineProps<{ record: RankingRecord }>();

// A ranking is saved together with its result. A summary may have changed the procedure that was asked for.
const result = computed(() => props.record.result!);
const settings = computed(() => ({ ...props.record.spec.selection, procedure: result.value.procedure }));
</script>

<template>
  <VerdictCard
    :sentence="result.verdict"
    :figures="rankingFigures(result)"
    :tone="STATUS_LOOKS[record.status].tone"
  />
  <WarningList :warnings="result.warnings" />
  <div class="columns">
    <ChartCard stretch :draw="(look) => estimatesChart(result, look)" />
    <ChartCard stretch :draw="(look) => (result.next ? nextRunsChart : runsChart)(result, look)" />
  </div>
  <TableCard
    title="Ranking"
    :columns="rankingColumns(result)"
    :rows="result.designs"
    :highlighted="result.designs[0]"
  />
  <div class="columns">
    <FactsCard
      title="Data and settings"
      :facts="[...sourceFacts(result.source), ...rankingFacts(settings)]"
    />
    <MethodCard :paragraphs="rankingMethod(settings)" />
  </div>
</template>
