<script setup lang="ts">
import { computed, ref } from 'vue';
import { convergenceChart } from '../../core/charts/convergence.ts';
import { estimatesChart, runsChart, trackLossChart } from '../../core/charts/designs.ts';
import { hasTrackLoss, rankingColumns } from '../../core/describe/facts.ts';
import { spreadChart } from '../../core/charts/spread.ts';
import type { ExperimentRecord, ExperimentResult } from '../../service/kinds/experiment/types.ts';
import ChartCard from '../charts/ChartCard.vue';
import ScaleSwitch from '../charts/ScaleSwitch.vue';
import { call } from '../state/index.ts';
import { UiNotice } from '../ui/index.ts';
import { useAnswer } from './answer.ts';
import TableCard from './TableCard.vue';

const props = defineProps<{ record: ExperimentRecord; result: ExperimentResult }>();
defineEmits<{ replay: [design: string] }>();

const SPREAD_REST_MS = 1000;

const log = ref(false);
const convergence = computed(() => ({ ...props.record.spec, trace: props.record.details?.trace ?? [] }));
const { value: spreads, failure } = useAnswer(
  () => props.result.fingerprint,
  () => call('experiment.spread', { id: props.record.id }),
  SPREAD_REST_MS,
);
</script>

<template>
  <div class="stack">
    <div class="columns">
      <ChartCard stretch :draw="(look) => convergenceChart(convergence, look, { log })">
        <template #actions><ScaleSwitch v-model="log" /></template>
      </ChartCard>
      <ChartCard stretch :draw="(look) => estimatesChart(result, look)" />
    </div>
    <div class="filled">
      <ChartCard stretch :draw="(look) => runsChart(result, look)" />
      <ChartCard v-if="hasTrackLoss(result)" stretch :draw="(look) => trackLossChart(result, look)" />
      <ChartCard v-if="spreads?.length" stretch :draw="(look) => spreadChart(spreads!, result, look)" />
    </div>
    <UiNotice v-if="failure" tone="bad" title="The run scores could not be read">{{
      failure.message
    }}</UiNotice>
    <TableCard
      title="Ranking"
      :columns="rankingColumns(result)"
      :rows="result.designs"
      :highlighted="result.designs[0]"
    >
      <template v-if="hasTrackLoss(result)" #action="{ row }">
        <button
          v-if="row.runs > 0"
          type="button"
          class="link-button"
          :aria-label="`Replay the worst run of ${row.name}`"
          @click="$emit('replay', row.name)"
        >
          Replay
        </button>
      </template>
    </TableCard>
  </div>
</template>

<style scoped>
/* Unlike a grid, it lets an odd card fill its line. */
.filled {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-4);
}
.filled > * {
  flex: 1 1 420px;
}
</style>
