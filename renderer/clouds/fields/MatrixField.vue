<script setup lang="ts">
import { computed } from 'vue';
import type { Definiteness } from '../../../core/stats/covariance.ts';
import CovarianceEditor from '../../covariance/CovarianceEditor.vue';
import { listOr } from '../../editor/paths.ts';
import { fitted, matrixKeyOf } from '../cloud-file.ts';
import { useRegionForm } from '../region-form.ts';

defineProps<{ label: string; need: Definiteness }>();
const form = useRegionForm();
const key = computed(() => matrixKeyOf(form.region));

const matrix = computed({
  get: () => listOr(form.region[key.value]) as number[][],
  set(next) {
    const region = { ...form.region, [key.value]: next };
    form.replaceRegion(next.length === matrix.value.length ? region : fitted(region, next.length));
  },
});
</script>

<template>
  <CovarianceEditor
    v-model="matrix"
    v-bind="{ label, need }"
    :error="form.error(`region.${key}`)"
    resizable
  />
</template>
