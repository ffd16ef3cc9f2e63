<script setup lang="ts">
import { ref } from 'vue';
import { useRoute } from 'vue-router';
import { cloudFigures, cloudVerdict, passesAll } from '../../../core/describe/cloud-facts.ts';
import type { CloudRecord } from '../../../service/kinds/cloud/record.ts';
import VerdictCard from '../../results/VerdictCard.vue';
import { UiTabs, WarningList } from '../../ui/index.ts';
import AxisChoices from './AxisChoices.vue';
import ChecksCard from './ChecksCard.vue';
import ComparePanel from './ComparePanel.vue';
import MomentsPanel from './MomentsPanel.vue';
import NestedCharts from './NestedCharts.vue';
import PointsCard from './PointsCard.vue';
import { openCloud, useProjection, useView } from './projection.ts';
import SettingsCards from './SettingsCards.vue';
import UseInExperiment from './UseInExperiment.vue';
import ViewSwitches from './ViewSwitches.vue';

const props = defineProps<{ record: CloudRecord }>();

// A finished cloud changes only in name and notes, so a refreshed record need not redraw anything.
const cloud = openCloud(props.record)!;
const { result } = cloud;
const projection = useProjection(result.dimension);
const answer = useView(cloud, projection);

const tabs = [
  { value: 'points', label: 'Points and checks' },
  { value: 'moments', label: result.after ? 'Moments and correction' : 'Moments and box' },
  { value: 'beside', label: 'Side by side' },
  { value: 'settings', label: 'Settings' },
];
const tab = ref(useRoute().query.beside ? 'beside' : 'points');
const tone = result.checks.length === 0 ? 'neutral' : passesAll(result) ? 'good' : 'bad';
</script>

<template>
  <VerdictCard :sentence="cloudVerdict(result)" :figures="cloudFigures(cloud)" :tone="tone">
    <template v-if="!('source' in record.spec.region)" #default>
      <UseInExperiment :region="record.spec.region" :name="record.name" />
    </template>
  </VerdictCard>
  <WarningList :warnings="result.warnings" />
  <UiTabs v-model="tab" label="Parts of the result" :tabs="tabs">
    <template #points>
      <div class="stack">
        <div class="points">
          <PointsCard v-bind="{ cloud, answer, projection }">
            <template #actions
              ><ViewSwitches :projection="projection" :dimension="result.dimension"
            /></template>
            <AxisChoices :projection="projection" :columns="result.columns" />
          </PointsCard>
          <ChecksCard :result="result" />
        </div>
        <NestedCharts :results="[['This cloud', result]]" />
      </div>
    </template>
    <template #moments><MomentsPanel :result="result" /></template>
    <template #beside><ComparePanel :cloud="cloud" :name="record.name" /></template>
    <template #settings><SettingsCards :record="record" /></template>
  </UiTabs>
</template>

<style scoped>
.points {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(320px, 33%, 480px);
  gap: var(--space-4);
}

@media (width < 1060px) {
  .points {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
