<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_NAMES, PLACE_NAMES } from '../../../core/describe/cloud-names.ts';
import { SelectField } from '../../ui/index.ts';
import { matrixKeyOf } from '../cloud-file.ts';
import { useRegionForm } from '../region-form.ts';
import DimensionField from './DimensionField.vue';
import EitherNumber from './EitherNumber.vue';
import { ELLIPSOID_HELPS, PLACE_HELPS } from './helps.ts';
import MatrixField from './MatrixField.vue';
import PointField from './PointField.vue';
import RegionChoice from './RegionChoice.vue';

const MATRICES = [
  { value: 'covariance', label: 'A covariance' },
  { value: 'shape', label: 'A shape, its inverse' },
] as const;

const SIZES = [
  {
    value: 'probability',
    label: 'Gate probability',
    help: 'The share of a Gaussian that the gate holds, such as 0.99.',
    starter: 0.99,
  },
  {
    value: 'threshold',
    label: 'Threshold γ',
    help: 'The squared distance of the edge: 9 is three standard deviations.',
    starter: 9,
  },
];

const form = useRegionForm();
const matrixKey = computed({
  get: () => matrixKeyOf(form.region),
  set: (key) =>
    form.setRegion({ covariance: undefined, shape: undefined, [key]: form.region[matrixKey.value] }),
});
</script>

<template>
  <DimensionField help="The coordinates of a point." />
  <RegionChoice name="on" label="Where the points lie" :names="PLACE_NAMES" :helps="PLACE_HELPS" />
  <RegionChoice
    v-if="form.isCloud || form.error('region.method')"
    name="method"
    label="Method"
    :names="METHOD_NAMES"
    :helps="ELLIPSOID_HELPS"
  />
  <EitherNumber label="Size given by" :ways="SIZES" in-region />
  <SelectField
    v-model="matrixKey"
    label="The matrix is"
    :options="MATRICES"
    help="Switching keeps the numbers as they are."
  />
  <PointField class="wide" name="center" label="Centre" />
  <MatrixField class="wide" :label="matrixKey === 'shape' ? 'Shape' : 'Covariance'" need="definite" />
</template>
