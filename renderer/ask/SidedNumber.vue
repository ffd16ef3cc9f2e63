<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { formatPath } from '../../core/spec/parse.ts';
import { useForm } from '../editor/form.ts';
import type { Steps } from '../editor/paths.ts';
import { NumberField, SelectField, type Choice } from '../ui/index.ts';
import type { Written } from './question.ts';

/** A number that stands under one of two keys, such as `above` and `below`. */
const props = defineProps<{
  at: Steps;
  fields: Written;
  sides: Choice<string>[];
  sideLabel: string;
  label: string;
}>();
const emit = defineEmits<{ change: [changes: Written] }>();

const form = useForm();
const side = ref(props.sides[0].value);
watchEffect(() => (side.value = props.sides.find(({ value }) => value in props.fields)?.value ?? side.value));
const faulty = computed(() => props.sides.map(({ value }) => [...props.at, value]).find(form.error));

function change(key: string, number: unknown): void {
  side.value = key;
  emit('change', {
    ...Object.fromEntries(props.sides.map(({ value }) => [value, null])),
    [key]: number ?? null,
  });
}
</script>

<template>
  <div class="sided">
    <SelectField
      :label="sideLabel"
      :options="sides"
      :model-value="side"
      @update:model-value="change($event, fields[side])"
    />
    <NumberField
      :label="label"
      :model-value="fields[side]"
      :error="faulty && form.error(faulty)"
      :data-path="formatPath(faulty ?? [...at, side])"
      @entry="change(side, $event)"
    />
  </div>
</template>

<style scoped>
.sided {
  display: grid;
  grid-template-columns: 96px minmax(0, 1fr);
  gap: var(--space-2);
}
</style>
