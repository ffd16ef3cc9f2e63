<script setup lang="ts">
import { computed, defineAsyncComponent, type Component } from 'vue';
import { useRoute } from 'vue-router';
import type { RecordKind } from '../../service/store/record.ts';
import ErrorBoundary from '../frame/ErrorBoundary.vue';
import { useJobs, useRecord } from '../state/index.ts';
import { PageHeader, UiButton, UiCard, UiState } from '../ui/index.ts';
import { failureText } from './failure-text.ts';
import RecordHeader from './RecordHeader.vue';

const VIEWS: Record<RecordKind, Component> = {
  experiment: defineAsyncComponent(() => import('../results/ExperimentView.vue')),
  calibration: defineAsyncComponent(() => import('../results/CalibrationView.vue')),
  ranking: defineAsyncComponent(() => import('../results/RankingView.vue')),
  cloud: defineAsyncComponent(() => import('../clouds/CloudView.vue')),
};

const props = defineProps<{ id: number }>();
const route = useRoute();
/** The latest where the address names none. */
const analysis = computed(() => Number(/^[1-9]\d{0,8}$/.exec(String(route.query.analysis))) || undefined);
const { record, failure, refresh } = useRecord(() => props.id, analysis);

// A job that finds its input bad leaves no record, so only its ending tells why.
const jobs = useJobs();
const refusal = computed(() => jobs.refusals.get(props.id));
</script>

<template>
  <div class="page">
    <template v-if="record">
      <RecordHeader :key="`${id}.${analysis}`" :record="record" :analysis="analysis" @changed="refresh" />
      <ErrorBoundary><component :is="VIEWS[record.kind]" :record="record" /></ErrorBoundary>
    </template>
    <template v-else-if="failure">
      <PageHeader :title="refusal ? 'Not started' : `Number ${id}`" />
      <UiCard>
        <UiState
          kind="failed"
          :title="refusal ? 'It could not start' : 'It cannot be opened'"
          :message="failureText(refusal ?? failure)"
        >
          <UiButton v-if="refusal" variant="primary" @click="$router.back()">Go back</UiButton>
          <UiButton v-else-if="analysis" @click="$router.push(`/record/${id}`)"
            >Open its latest analysis</UiButton
          >
          <UiButton v-else @click="$router.push('/history')">Open the history</UiButton>
        </UiState>
      </UiCard>
    </template>
    <UiState v-else kind="busy" title="Opening…" />
  </div>
</template>
