<script setup lang="ts">
import { useRegionForm } from '../region-form.ts';
import CorrectionFields from './CorrectionFields.vue';
import DimensionField from './DimensionField.vue';
import MatrixField from './MatrixField.vue';
import PointField from './PointField.vue';

const form = useRegionForm();
</script>

<template>
  <DimensionField help="The coordinates of a point." />
  <CorrectionFields v-if="form.isCloud" />
  <PointField class="wide" name="mean" label="Mean" />
  <MatrixField class="wide" label="Covariance" need="semidefinite" />
</template>
