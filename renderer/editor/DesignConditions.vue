<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { TextField, UiFold } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { useForm } from './form.ts';

const WHERE = ['designs', 'where'];

const form = useForm();
const conditions = computed(() => [form.get(WHERE) ?? []].flat().map(entryText));
const read = (typed: string): string[] =>
  typed
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

const text = ref('');
watch(
  () => conditions.value.join('\n'),
  (now) => now === read(text.value).join('\n') || (text.value = now),
  { immediate: true },
);
</script>

<template>
  <UiFold label="Leave out combinations" :wanted="conditions.length > 0">
    <TextField
      v-model="text"
      label="Keep a design only where"
      multiline
      mono
      placeholder="batch <= reorderAt"
      help="One condition to a line, over the parameters’ names. A design must meet them all."
      :error="form.error(WHERE)"
      data-path="designs.where"
      @update:model-value="form.set(WHERE, read($event).length > 0 ? read($event) : undefined)"
    />
  </UiFold>
</template>
