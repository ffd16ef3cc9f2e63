<script setup lang="ts">
import { computed } from 'vue';
import { cloudMethod } from '../../../core/charts/cloud-method.ts';
import { cloudSettings } from '../../../core/charts/cloud-settings.ts';
import type { CloudSpec } from '../../../core/spec/cloud.ts';
import FactsCard from '../../results/FactsCard.vue';
import MethodCard from '../../results/MethodCard.vue';

const props = defineProps<{ spec: CloudSpec; fingerprint?: string }>();
const facts = computed(() => [
  ...(props.spec.description ? [{ label: 'Description', value: props.spec.description }] : []),
  ...cloudSettings(props.spec),
  ...(props.fingerprint ? [{ label: 'Fingerprint', value: props.fingerprint }] : []),
]);
</script>

<template>
  <div class="columns">
    <FactsCard title="Settings" :facts="facts" />
    <MethodCard :paragraphs="cloudMethod(spec)" />
  </div>
</template>
