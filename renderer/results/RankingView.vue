<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { computed } from 'vue';
import { nextRunsChart, runsChart } from '../../core/charts/designs.ts';
import { asAnswered, rankingQuestion } from '../../core/describe/answered.ts';
import { rankingMethod } from '../../core/describe/method.ts';
import { rankingFacts } from '../../core/describe/settings.ts';
import { describeSource, sourceFacts } from '../../core/describe/source.ts';
import type { RankingRecord } from '../../service/kinds/ranking/record.ts';
import ChartCard from '../charts/ChartCard.vue';
import { UiButton } from '../ui/index.ts';
import AnswerCard from './AnswerCard.vue';
import FactsCard from './FactsCard.vue';
import MethodCard from './MethodCard.vue';
import RankingCharts from './RankingCharts.vue';
import RankingTable from './RankingTable.vue';

const props = defineProps<{ record: RankingRecord }>();

// A ranking is saved together with its result.
const result = computed(() => props.record.result!);
const settings = computed(() => asAnswered(props.record).selection);
</script>

<template>
  <AnswerCard
    :question="`${describeSource(result.source)} ${rankingQuestion(settings, result)}`"
    :ranking="result"
    :status="record.status"
  >
    <UiButton
      :icon="GitCompareArrows"
      label="Compare with others"
      @click="$router.push(`/compare?ids=${record.id}`)"
    />
  </AnswerCard>
  <RankingCharts :ranking="result">
    <template #last>
      <ChartCard stretch :draw="(look) => (result.next ? nextRunsChart : runsChart)(result, look)" />
    </template>
  </RankingCharts>
  <RankingTable :ranking="result" />
  <div class="columns">
    <FactsCard
      title="Data and settings"
      :facts="[...sourceFacts(result.source), ...rankingFacts(settings)]"
    />
    <MethodCard :paragraphs="rankingMethod(settings, result.source.paired)" />
  </div>
</template>
