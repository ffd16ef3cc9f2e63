<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { formatPath } from '../../core/spec/parse.ts';
import { TextField, UiButton } from '../ui/index.ts';
import { useForm } from './form.ts';
import { GRID_HELP, gridValuesText, readGridValues } from './grid-values.ts';
import { fieldsOr, type Steps } from './paths.ts';
import { readValue, valueText } from './values.ts';

/** A program's parameters: a value for each name or, with `lists`, the values that a grid tries. */
const props = defineProps<{ path: Steps; label: string; lists?: boolean }>();

const form = useForm();
const root = useTemplateRef('root');

// The rows are kept as typed, since an object can hold neither a name twice nor a row without one.
const rows = ref<{ name: string; text: string }[]>([]);
let written: unknown;
watch(
  () => form.get(props.path),
  (value) => {
    if (value === written) return;
    written = undefined;
    rows.value = Object.entries(fieldsOr(value)).map(([name, given]) => ({
      name,
      text: props.lists ? gridValuesText(given) : valueText(given),
    }));
  },
  { immediate: true },
);

const nameErrors = computed(() =>
  rows.value.map(({ name, text }, index) => {
    if (!name) return text ? 'Give it a name, or it is left out.' : undefined;
    const isRepeat = rows.value.findIndex((row) => row.name === name) < index;
    return isRepeat ? 'This name is taken, so the row is left out.' : undefined;
  }),
);

function write(): void {
  const usable = rows.value.filter(({ name }, index) => name && !nameErrors.value[index]);
  written = Object.fromEntries(
    usable.map(({ name, text }) => [name, props.lists ? readGridValues(text) : readValue(text)]),
  );
  form.set(props.path, written);
}

async function add(): Promise<void> {
  rows.value.push({ name: '', text: '' });
  await nextTick();
  root.value!.querySelectorAll<HTMLElement>('.name input')[rows.value.length - 1].focus();
}

function remove(index: number): void {
  root.value!.querySelector<HTMLElement>('.add')!.focus();
  rows.value.splice(index, 1);
  write();
}
</script>

<template>
  <div ref="root" class="named" role="group" :aria-label="label" :data-path="formatPath(path)">
    <div v-for="(row, index) in rows" :key="index" :class="['pair', { lists }]">
      <TextField
        v-model="row.name"
        class="name"
        :label="`Name of parameter ${index + 1}`"
        hide-label
        placeholder="name"
        :error="nameErrors[index]"
        @update:model-value="write"
      />
      <span class="muted equals" aria-hidden="true">=</span>
      <TextField
        v-model="row.text"
        :label="`${lists ? 'Values' : 'Value'} of parameter ${index + 1}`"
        hide-label
        :placeholder="lists ? '1, 2, 5' : 'value'"
        :error="form.error([...path, row.name])"
        :data-path="formatPath([...path, row.name])"
        @update:model-value="write"
      />
      <UiButton variant="ghost" :icon="X" :label="`Remove parameter ${index + 1}`" @click="remove(index)" />
    </div>
    <p v-if="lists && rows.length > 0" class="field-help">{{ GRID_HELP }}</p>
    <UiButton class="add" variant="ghost" :icon="Plus" @click="add">{{
      lists ? 'Vary a parameter' : 'Add a parameter'
    }}</UiButton>
    <p v-if="form.ownError(path)" class="field-error">{{ form.ownError(path) }}</p>
  </div>
</template>

<style scoped>
.named {
  display: flex;
  flex-wrap: wrap;
  gap: 6px var(--space-2);
}
.pair {
  display: grid;
  grid-template-columns: 104px auto 104px auto;
  gap: var(--space-1);
}
.lists {
  flex-basis: 100%;
  grid-template-columns: 180px auto 1fr auto;
}
.equals {
  line-height: var(--control);
}
.named > p {
  flex-basis: 100%;
}
</style>
