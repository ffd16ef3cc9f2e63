<script setup lang="ts">
import { UiSegmented } from '../ui/index.ts';

const log = defineModel<boolean>({ required: true });
const SCALES = [
  { value: false, label: 'Linear' },
  { value: true, label: 'Log' },
];
</script>

<template>
  <UiSegmented v-model="log" label="Scale of runs" :options="SCALES" />
</template>
