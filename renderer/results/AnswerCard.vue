<script setup lang="ts">
import { computed } from 'vue';
import { answerFigures, showsBothFigures, WHY_APCS_DIFFERS } from '../../core/describe/answer.ts';
import type { Ranking } from '../../core/selection/types.ts';
import type { Status } from '../../service/store/record.ts';
import { labelled } from '../editor/wording.ts';
import { WarningList } from '../ui/index.ts';
import { STATUS_LOOKS } from '../ui/wording.ts';
import VerdictCard from './VerdictCard.vue';

/** The verdict of an experiment or a ranked table, and its warnings. The slot holds buttons. */
const props = defineProps<{ question: string; ranking: Ranking | null; status: Status; maxRuns?: number }>();

const figures = computed(() => (props.ranking ? answerFigures(props.ranking, props.maxRuns) : []));
</script>

<template>
  <VerdictCard
    :question="question"
    :sentence="ranking?.verdict ?? 'No results yet.'"
    :figures="figures"
    :note="ranking && figures.length > 0 && showsBothFigures(ranking) ? WHY_APCS_DIFFERS : undefined"
    :tone="STATUS_LOOKS[status].tone"
    :changing="status === 'running'"
  >
    <template v-if="$slots.default" #default><slot /></template>
  </VerdictCard>
  <WarningList :warnings="labelled(ranking?.warnings ?? [])" />
</template>
