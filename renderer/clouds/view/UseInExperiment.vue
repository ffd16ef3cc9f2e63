<script setup lang="ts">
import { ChevronDown, Dices, FlaskConical, Search } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { RegionSpec } from '../../../core/spec/cloud.ts';
import { useRegionInExperiment } from '../../editor/design-regions.ts';
import { attempt } from '../../state/index.ts';
import { UiButton, UiMenu } from '../../ui/index.ts';

const props = defineProps<{ region: RegionSpec; name: string }>();
const router = useRouter();

function use(role: 'uncertain' | 'sample'): unknown {
  return attempt(async () => {
    await useRegionInExperiment(JSON.parse(JSON.stringify(props.region)), role, props.name);
    await router.push('/experiment');
  });
}

const ITEMS = [
  {
    label: 'As uncertain inputs',
    hint: 'Each run draws a point',
    icon: Dices,
    action: () => use('uncertain'),
  },
  {
    label: 'As designs to search',
    hint: 'Each design is a point',
    icon: Search,
    action: () => use('sample'),
  },
];
</script>

<template>
  <UiMenu :items="ITEMS">
    <UiButton :icon="FlaskConical">Use in an experiment <ChevronDown :size="14" /></UiButton>
  </UiMenu>
</template>
