<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { computed, ref } from 'vue';
import { calibrationChart } from '../../core/charts/calibration.ts';
import { asAnswered, experimentQuestion } from '../../core/describe/answered.ts';
import {
  calibrationFigures,
  countedAsCorrect,
  curveColumns,
  isBorneOut,
} from '../../core/describe/calibration.ts';
import { calibrationMethod } from '../../core/describe/method.ts';
import type { CalibrationRecord } from '../../service/kinds/calibration/types.ts';
import ChartCard from '../charts/ChartCard.vue';
import ScaleSwitch from '../charts/ScaleSwitch.vue';
import { UiButton, UiCard, UiState, UiTabs, WarningList } from '../ui/index.ts';
import SettingsPanel from './SettingsPanel.vue';
import TableCard from './TableCard.vue';
import VerdictCard from './VerdictCard.vue';

const props = defineProps<{ record: CalibrationRecord }>();
const spec = computed(() => asAnswered(props.record));

const TABS = [
  { value: 'results', label: 'Results' },
  { value: 'settings', label: 'Settings and method' },
];
const tab = ref('results');
const log = ref(true);
</script>

<template>
  <template v-if="record.result">
    <VerdictCard
      :question="experimentQuestion(spec)"
      :sentence="record.result.verdict"
      :figures="calibrationFigures(record.result, spec.selection)"
      :tone="isBorneOut(record.result) ? 'good' : 'warn'"
    >
      <UiButton :icon="GitCompareArrows" @click="$router.push(`/compare?ids=${record.id}`)"
        >Compare…</UiButton
      >
    </VerdictCard>
    <WarningList :warnings="record.result.warnings" />
  </template>
  <UiTabs v-model="tab" label="Parts of the calibration" :tabs="TABS">
    <template #results>
      <div v-if="record.result" class="stack">
        <ChartCard :draw="(look) => calibrationChart(record.result!, spec.selection, look, { log })">
          <template #actions><ScaleSwitch v-model="log" /></template>
          <template #below
            ><p class="muted small">{{ countedAsCorrect(record.result, spec.selection) }}</p></template
          >
        </ChartCard>
        <TableCard title="By budget" :columns="curveColumns(spec.selection)" :rows="record.result.curve" />
      </div>
      <UiCard v-else>
        <UiState
          v-if="record.status === 'running'"
          kind="busy"
          title="Repeating the experiment…"
          message="The result comes when all the repeats are done."
        />
        <UiState
          v-else
          kind="empty"
          title="It ended without a result"
          message="Duplicate it to calibrate again."
        />
      </UiCard>
    </template>
    <template #settings
      ><SettingsPanel
        :record="{ ...record, spec }"
        :method="calibrationMethod(spec, record.details?.pool ?? null)"
    /></template>
  </UiTabs>
</template>
