<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { useExperimentDraft } from '../editor/draft.ts';
import { useForm } from '../editor/form.ts';
import { fieldsOr } from '../editor/paths.ts';
import { outputsOf } from '../editor/seen-outputs.ts';
import { TextField, UiButton } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';

/** The file's `outputs`. An output that a trial run showed joins them once it has a unit. */
const AT = ['simulator', 'outputs'];

const form = useForm();
const { state: draft } = useExperimentDraft();
const declared = computed(() => {
  const written = form.get(AT);
  return Array.isArray(written) ? Object.fromEntries(written.map((name) => [name, {}])) : fieldsOr(written);
});
const names = computed(() => Object.keys({ ...outputsOf(draft.value).known, ...declared.value }));

function setUnit(name: string, unit: string): void {
  // With any output declared, the ranked one must be too.
  const ranked = entryText(form.get(['selection', 'output'])) || outputsOf(draft.value).default;
  const needed = names.value.includes(ranked) && { [ranked]: {} };
  form.set(AT, { ...needed, ...declared.value, [name]: unit ? { unit } : {} });
}

function remove(name: string): void {
  const rest = Object.entries(declared.value).filter(([other]) => other !== name);
  form.set(AT, rest.length > 0 ? Object.fromEntries(rest) : undefined);
}
</script>

<template>
  <div class="stack tight" data-path="simulator.outputs">
    <p v-if="names.length === 0" class="muted small">Try one run, and its outputs can be given units here.</p>
    <div v-for="name in names" :key="name" class="output">
      <TextField
        :label="`Unit of ${name}`"
        :model-value="entryText(fieldsOr(declared[name]).unit)"
        :error="form.error([...AT, name])"
        @update:model-value="setUnit(name, $event)"
      />
      <UiButton
        variant="ghost"
        :icon="X"
        :label="`Do not expect ${name} in each answer`"
        :disabled="!Object.hasOwn(declared, name)"
        @click="remove(name)"
      />
    </div>
  </div>
</template>

<style scoped>
.output {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-1);
}
.output > button {
  margin-top: 23px;
}
</style>
