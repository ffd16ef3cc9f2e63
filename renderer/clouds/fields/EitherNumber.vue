<script setup lang="ts">
import { computed } from 'vue';
import { NumberField, SelectField } from '../../ui/index.ts';
import { BLANK, type Fields } from '../cloud-file.ts';
import { useCloudForm } from '../form.ts';
import { useRegionForm } from '../region-form.ts';

interface Way {
  /** The key that holds the number. */
  value: string;
  label: string;
  help: string;
  starter: number;
  integer?: boolean;
}

/** One quantity that a file can give under either of two keys, at its top or in its region. */
const props = defineProps<{ label: string; ways: Way[]; inRegion?: boolean }>();
const form = useRegionForm();
const cloud = props.inRegion ? undefined : useCloudForm();
const fields = computed(() => cloud?.file ?? form.region);
const way = computed(() => props.ways.findLast(({ value }) => value in fields.value) ?? props.ways[0]);

function set(key: string, entry: unknown): void {
  const changes: Fields = Object.fromEntries(
    props.ways.map(({ value }) => [value, value === key ? entry : undefined]),
  );
  (cloud?.set ?? form.setRegion)(changes);
}

function choose(key: string): void {
  form.putAside(way.value.value, fields.value[way.value.value]);
  set(key, form.recall(key) ?? props.ways.find(({ value }) => value === key)!.starter);
}
</script>

<template>
  <SelectField :label="label" :options="ways" :model-value="way.value" @update:model-value="choose" />
  <NumberField
    :key="way.value"
    :label="way.label"
    :help="way.help"
    :integer="way.integer"
    :model-value="fields[way.value]"
    :error="form.error(`${inRegion ? 'region.' : ''}${way.value}`)"
    @entry="set(way.value, $event ?? BLANK)"
  />
</template>
