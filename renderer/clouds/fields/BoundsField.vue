<script setup lang="ts">
import { computed } from 'vue';
import { listOr } from '../../editor/paths.ts';
import { coordinateNames, useRegionForm } from '../region-form.ts';
import NumberGrid from './NumberGrid.vue';

const form = useRegionForm();
const names = computed(() => coordinateNames(form));
</script>

<template>
  <NumberGrid
    name="bounds"
    label="Bounds"
    :value="listOr(form.region.bounds)"
    :row-name="(row) => names[row] ?? `x${row + 1}`"
    :column-name="(column) => ['Low', 'High'][column] ?? 'Extra'"
    @change="form.setRegion({ bounds: $event })"
  />
</template>
