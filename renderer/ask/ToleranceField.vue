<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { byRatio, DEFAULT_TOLERANCES, type Metric } from '../../core/spec/selection.ts';
import type { FieldProps } from '../ui/field.ts';
import { FormField } from '../ui/index.ts';
import { useTyped } from '../ui/typed.ts';
import { readTolerance, scaleOf, toleranceText, type Scale } from './tolerance.ts';

/** A number, and beside it whether that is a percentage or a difference. */
const props = defineProps<
  FieldProps & { value: unknown; metric: Metric; unit?: string; required?: boolean }
>();
const emit = defineEmits<{ enter: [tolerance: number | string | undefined] }>();

const isRatio = computed(() => byRatio(props));
const fallback = computed(() => DEFAULT_TOLERANCES[props.metric]);
const usualScale = computed(() => scaleOf(fallback.value, isRatio.value)!);
const scale = ref<Scale>(usualScale.value);
watch(usualScale, (usual) => (scale.value = scaleOf(props.value, isRatio.value) ?? usual));
watch(
  () => scaleOf(props.value, isRatio.value),
  (given) => (scale.value = given ?? (isRatio.value ? 'share' : scale.value)),
  { immediate: true },
);

const { text, entry } = useTyped(
  () => props.value,
  (value) => toleranceText(value, isRatio.value),
  (typed) => readTolerance(typed, scale.value, isRatio.value),
);
const placeholder = computed(() =>
  props.required || (scale.value !== usualScale.value && fallback.value !== 0)
    ? ''
    : toleranceText(fallback.value, isRatio.value),
);

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  emit('enter', entry.value);
}

function rescale(event: Event): void {
  scale.value = (event.target as HTMLSelectElement).value as Scale;
  text.value = text.value.replace(/\s*%\s*$/, '');
  emit('enter', entry.value);
}
</script>

<template>
  <FormField v-slot="{ control }" v-bind="{ label, help, error, disabled }">
    <div class="tolerance">
      <input
        v-bind="control"
        class="input"
        :value="text"
        :placeholder="placeholder"
        inputmode="decimal"
        autocomplete="off"
        spellcheck="false"
        @input="type"
      />
      <span v-if="isRatio" class="suffix">{{ text.includes('%') ? '' : '%' }}</span>
      <select
        v-else
        class="input"
        aria-label="Percentage or difference"
        :value="scale"
        :disabled="disabled"
        @change="rescale"
      >
        <option value="share">%</option>
        <option value="difference">{{ (metric !== 'share' && unit) || 'difference' }}</option>
      </select>
    </div>
  </FormField>
</template>

<style scoped>
.tolerance {
  position: relative;
  display: flex;
  gap: var(--space-2);
}
select {
  flex: none;
  width: 108px;
}
</style>
