<script setup lang="ts">
import { computed } from 'vue';
import { dimensionIn, numbersPerEntry } from '../cloud-file.ts';
import { coordinateNames, useRegionForm } from '../region-form.ts';
import NumberGrid from './NumberGrid.vue';

/** A point of the region's space, which is the origin until it is given. */
const props = defineProps<{ name: 'center' | 'mean'; label: string }>();
const form = useRegionForm();
const width = computed(() => numbersPerEntry(form.region));
const point = computed(
  () => form.region[props.name] ?? new Array(dimensionIn(form.region) * width.value).fill(0),
);
const names = computed(() => coordinateNames(form));
const set = (value: unknown[]): void => form.setRegion({ [props.name]: value });
</script>

<template>
  <NumberGrid
    v-bind="{ name, label }"
    help="You can paste a whole row or column."
    :value="point"
    :column-name="(column) => names[column] ?? `Number ${column + 1}`"
    @change="set"
  />
</template>
