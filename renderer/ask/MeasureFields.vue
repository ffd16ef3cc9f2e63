<script setup lang="ts">
import { computed } from 'vue';
import type { Steps } from '../editor/paths.ts';
import { PercentField } from '../ui/index.ts';
import ChoiceField from './ChoiceField.vue';
import { usePlaces } from './placed.ts';
import type { Written } from './question.ts';
import SidedNumber from './SidedNumber.vue';
import { METRIC_CHOICES, QUESTION_LABELS } from './words.ts';

/** A metric with what it needs, for the objective and for a constraint. Its fields stand in the caller's grid. */
const props = defineProps<{ at: Steps; fields: Written; fallback?: string; help?: string }>();
const emit = defineEmits<{ change: [changes: Written] }>();

const SIDES = [
  { value: 'above', label: 'Above' },
  { value: 'below', label: 'Below' },
];
const USUAL_LEVEL = 0.95;

const place = usePlaces(() => props.at);
const metric = computed(() => props.fields.metric ?? props.fallback);

function choose(next: string): void {
  emit('change', { metric: next, ...(next === 'quantile' && { level: USUAL_LEVEL }) });
}
</script>

<template>
  <ChoiceField
    v-bind="place('metric')"
    label="Metric"
    :help="help"
    :choices="METRIC_CHOICES"
    :value="metric"
    @choose="choose"
  />
  <SidedNumber
    v-if="metric === 'share' || 'above' in fields || 'below' in fields"
    side-label="Runs that lie"
    :label="QUESTION_LABELS.above"
    :sides="SIDES"
    :at="at"
    :fields="fields"
    @change="emit('change', $event)"
  />
  <PercentField
    v-if="metric === 'quantile' || 'level' in fields"
    v-bind="place('level')"
    :label="QUESTION_LABELS.level"
    term="quantile"
    high
    :model-value="fields.level"
    @update:model-value="emit('change', { level: $event ?? null })"
  />
</template>
