<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { amendQuestion } from '../../core/spec/amend.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { useForm } from '../editor/form.ts';
import type { Steps } from '../editor/paths.ts';
import { NumberField, UiButton } from '../ui/index.ts';
import MeasureFields from './MeasureFields.vue';
import OutputField from './OutputField.vue';
import { usePlaces } from './placed.ts';
import { constraintFields, type Written } from './question.ts';
import SidedNumber from './SidedNumber.vue';
import { QUESTION_LABELS } from './words.ts';

const props = defineProps<{ at: Steps; name: string; outputs: OutputTable }>();
defineEmits<{ remove: [] }>();

const SIDES = [
  { value: 'atLeast', label: 'At least' },
  { value: 'atMost', label: 'At most' },
];

const form = useForm();
const place = usePlaces(() => props.at);
const fields = computed(() => constraintFields(form.get(props.at)));

function change(changes: Written): void {
  form.set(props.at, amendQuestion(fields.value, changes));
}
</script>

<template>
  <div class="constraint" role="group" :aria-label="name" :data-path="formatPath(at)">
    <div class="fields">
      <OutputField
        v-bind="place('output')"
        :outputs="outputs"
        :value="fields.output"
        @choose="change({ output: $event ?? null })"
      />
      <MeasureFields :at="at" :fields="fields" fallback="mean" @change="change" />
      <SidedNumber
        side-label="Must be"
        :label="QUESTION_LABELS.atLeast"
        :sides="SIDES"
        :at="at"
        :fields="fields"
        @change="change"
      />
      <NumberField
        v-bind="place('tolerance')"
        label="May miss it by"
        term="constraint"
        placeholder="1% of the bound"
        :model-value="fields.tolerance"
        @entry="change({ tolerance: $event ?? null })"
      />
      <p v-if="form.ownError(at)" class="field-error wide">{{ form.ownError(at) }}</p>
    </div>
    <UiButton
      variant="ghost"
      :icon="Trash2"
      :label="`Remove ${name.toLowerCase()}`"
      @click="$emit('remove')"
    />
  </div>
</template>

<style scoped>
.constraint {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
  padding: var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
.fields {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3);
}
.fields > :deep(*) {
  flex: 1 1 130px;
}
.fields > :deep(.sided) {
  flex-basis: 190px;
}
.fields > .wide {
  flex-basis: 100%;
}
.button {
  margin-top: 23px;
}
</style>
