<script setup lang="ts">
import { FIELD_HELPS, FIELD_NAMES } from './helps.ts';
import RegionChoice from './RegionChoice.vue';
import RegionNumber from './RegionNumber.vue';
</script>

<template>
  <RegionNumber name="rows" label="Rows" help="Each point is one matrix, listed row by row." integer />
  <RegionNumber name="columns" label="Columns" integer />
  <RegionNumber
    name="radius"
    label="Radius"
    placeholder="1"
    help="The bound on the largest singular value."
  />
  <RegionChoice name="field" label="Numbers" :names="FIELD_NAMES" :helps="FIELD_HELPS" />
</template>
