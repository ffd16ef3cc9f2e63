<script setup lang="ts">
import { computed, ref } from 'vue';
import { convergenceChart } from '../../core/charts/convergence.ts';
import { runsChart, trackLossChart } from '../../core/charts/designs.ts';
import { spreadChart } from '../../core/charts/spread.ts';
import { hasTrackLoss } from '../../core/describe/quantities.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import ChartCard from '../charts/ChartCard.vue';
import ChartRow from '../charts/ChartRow.vue';
import ScaleSwitch from '../charts/ScaleSwitch.vue';
import { call } from '../state/index.ts';
import { UiNotice } from '../ui/index.ts';
import { useAnswer } from './answer.ts';
import RankingCharts from './RankingCharts.vue';
import RankingTable from './RankingTable.vue';

const props = defineProps<{ record: ExperimentRecord; result: NonNullable<ExperimentRecord['result']> }>();
defineEmits<{ replay: [design: string] }>();

const SPREAD_REST_MS = 1000;

const log = ref(false);
const convergence = computed(() => ({
  ...props.record.spec,
  trace: props.record.details?.trace ?? [],
  waited: props.result.rareEvents?.runsSpent,
}));
const { value: answer, failure } = useAnswer(
  () => [props.result.analysis, props.result.fingerprint],
  async () => {
    const { analysis } = props.result;
    return { analysis, spreads: await call('experiment.spread', { id: props.record.id, analysis }) };
  },
  SPREAD_REST_MS,
);
// Another analysis may score another output.
const spreads = computed(
  () => (answer.value?.analysis === props.result.analysis ? answer.value?.spreads : []) ?? [],
);
</script>

<template>
  <div class="stack">
    <RankingCharts :ranking="result" :spec="record.spec">
      <ChartCard stretch :draw="(look) => convergenceChart(convergence, look, { log })">
        <template #actions><ScaleSwitch v-model="log" /></template>
      </ChartCard>
    </RankingCharts>
    <RankingTable :ranking="result">
      <template v-if="record.spec.simulator.kind === 'tracker'" #action="{ row }">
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
    </RankingTable>
    <ChartRow>
      <ChartCard stretch :draw="(look) => runsChart(result, look)" />
      <ChartCard v-if="hasTrackLoss(result)" stretch :draw="(look) => trackLossChart(result, look)" />
      <ChartCard v-if="spreads.length > 0" stretch :draw="(look) => spreadChart(spreads, result, look)" />
    </ChartRow>
    <UiNotice v-if="failure" tone="bad" title="The run scores could not be read">{{
      failure.message
    }}</UiNotice>
  </div>
</template>
