<script setup lang="ts">
import type { Metric } from '../../core/spec/selection.ts';
import QuestionFields from '../ask/QuestionFields.vue';
import type { Steps } from './paths.ts';

defineProps<{ at: Steps; summaryMetric?: Metric | null }>();
</script>

<template>
  <QuestionFields
    class="wide"
    :at="at"
    :outputs="{ default: 'value', known: {}, isOpen: true }"
    recorded
    :summary-metric="summaryMetric"
  />
</template>
