<script setup lang="ts">
import { computed } from 'vue';
import { cloudMethod } from '../../../core/describe/cloud-method.ts';
import { cloudSettings } from '../../../core/describe/cloud-settings.ts';
import { originFacts } from '../../../core/describe/origin.ts';
import type { CloudRecord } from '../../../service/kinds/cloud/record.ts';
import FactsCard from '../../results/FactsCard.vue';
import MethodCard from '../../results/MethodCard.vue';

const props = defineProps<{ record: CloudRecord }>();
const facts = computed(() => {
  const { spec } = props.record;
  return [
    ...(spec.description ? [{ label: 'Description', value: spec.description }] : []),
    ...cloudSettings(spec),
  ];
});
</script>

<template>
  <div class="columns">
    <FactsCard title="Settings" :facts="facts" />
    <div class="stack">
      <MethodCard class="spacer" :paragraphs="cloudMethod(record.spec, record.result)" />
      <FactsCard title="Made with" :facts="originFacts(record)" />
    </div>
  </div>
</template>
