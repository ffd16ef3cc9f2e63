<script setup lang="ts">
import { NumberField } from '../../ui/index.ts';
import { useRegionForm } from '../region-form.ts';

/** The number that the region holds under `name`. */
defineProps<{ name: string; label: string }>();
const form = useRegionForm();
</script>

<template>
  <NumberField
    :label="label"
    :model-value="form.region[name]"
    :error="form.error(`region.${name}`)"
    @entry="form.setRegion({ [name]: $event })"
  />
</template>
