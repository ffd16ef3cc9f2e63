<script setup lang="ts">
import BoundsField from './BoundsField.vue';
import DimensionField from './DimensionField.vue';
</script>

<template>
  <DimensionField help="The coordinates of a point." />
  <BoundsField class="wide" />
</template>
