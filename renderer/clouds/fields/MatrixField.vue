<script setup lang="ts">
import { computed } from 'vue';
import { repairWarnings } from '../../../core/spec/regions/repair.ts';
import type { Definiteness } from '../../../core/stats/covariance.ts';
import CovarianceEditor from '../../covariance/CovarianceEditor.vue';
import { listOr } from '../../editor/paths.ts';
import { SwitchField } from '../../ui/index.ts';
import { fitted, matrixKeyOf } from '../cloud-file.ts';
import { coordinateNames, useRegionForm } from '../region-form.ts';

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

const repairs = computed({
  get: () => form.region.repair === true,
  set: (isOn) => form.setRegion({ repair: isOn }),
});
const repairNote = computed(() => form.parsed && repairWarnings(form.parsed)[0]?.message);
</script>

<template>
  <div class="stack">
    <CovarianceEditor
      v-model="matrix"
      v-bind="{ label, need }"
      :axes="form.names && coordinateNames(form)"
      :error="form.error(`region.${key}`)"
      :lenient="repairs"
      resizable
    />
    <SwitchField
      v-if="'repair' in form.region || form.error(`region.${key}`)"
      v-model="repairs"
      label="Repair when drawing"
      :help="repairNote ?? 'Keeps these numbers, and draws with the nearest valid matrix.'"
      :error="form.error('region.repair')"
    />
  </div>
</template>
