<script setup lang="ts">
import { computed } from 'vue';
import { METRICS, PROCEDURES, selectionSchema, usesApcs, type Metric } from '../../core/spec/selection.ts';
import { useForm } from './form.ts';
import type { Steps } from './paths.ts';
import SettingField from './SettingField.vue';
import { GOAL, METRIC, PROCEDURE, PROCEDURE_HELP } from './settings.ts';

/** What decides a verdict, for simulated and recorded runs alike. Its fields stand in the caller's grid. */
const props = defineProps<{
  at: Steps;
  /** What a summary table dictates. */
  summaryMetric?: Metric | null;
}>();

const form = useForm();
const defaults = computed(() =>
  selectionSchema.parse({
    metric:
      METRICS.find((known) => known === form.get([...props.at, 'metric'])) ??
      props.summaryMetric ??
      undefined,
    procedure: props.summaryMetric
      ? 'ocba'
      : PROCEDURES.find((known) => known === form.get([...props.at, 'procedure'])),
  }),
);
const ignoresTolerance = computed(() => usesApcs(defaults.value.procedure));
const tolerance = computed(() => ({
  key: 'tolerance',
  label: 'Tolerance',
  help: ignoresTolerance.value
    ? 'This procedure ignores it.'
    : `A design this close to the best is good enough: ${defaults.value.metric === 'mean' ? 'a difference in means' : 'a share, so 0.03 is 3%'}.`,
}));
const procedure = computed(() => ({
  ...PROCEDURE,
  help: props.summaryMetric
    ? 'A summary can only be ranked with OCBA.'
    : PROCEDURE_HELP[defaults.value.procedure],
}));
const spendsAll = computed(() => form.get([...props.at, 'confidence']) === null);
const CONFIDENCE = { key: 'confidence', label: 'Confidence', help: 'How sure the pick must be: 0.9 is 90%.' };
</script>

<template>
  <SettingField :at="at" :setting="METRIC" :fallback="defaults.metric" />
  <SettingField :at="at" :setting="GOAL" :fallback="defaults.goal" />
  <SettingField
    :at="at"
    :setting="tolerance"
    :fallback="defaults.tolerance"
    :disabled="ignoresTolerance && !form.error([...at, 'tolerance'])"
  />
  <SettingField
    :at="at"
    :setting="procedure"
    :fallback="defaults.procedure"
    :disabled="Boolean(summaryMetric)"
  />
  <SettingField :at="at" :setting="CONFIDENCE" :fallback="spendsAll ? 'None' : defaults.confidence" />
</template>
