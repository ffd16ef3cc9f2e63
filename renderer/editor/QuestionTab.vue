<script setup lang="ts">
import { computed } from 'vue';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { outputNames } from '../ask/question.ts';
import QuestionFields from '../ask/QuestionFields.vue';
import { SwitchField, UiCard } from '../ui/index.ts';
import { useForm } from './form.ts';
import OptionalText from './OptionalText.vue';

const props = defineProps<{ kind?: SimulatorKind; outputs: OutputTable }>();

const AT = ['selection'];
const DEFAULTS = selectionSchema.parse({});

const form = useForm();
const isKnownProgram = computed(() => props.outputs.isOpen && outputNames(props.outputs).length > 0);
const outputField = computed(() => {
  const hasChoice = outputNames(props.outputs).some((name) => name !== props.outputs.default);
  if (isKnownProgram.value && hasChoice) return 'first';
  return hasChoice || props.outputs.isOpen || form.get([...AT, 'output']) !== undefined
    ? 'folded'
    : undefined;
});
</script>

<template>
  <div class="stack">
    <UiCard title="What is best, and when to stop">
      <QuestionFields :at="AT" :outputs="outputs" :output-field="outputField" :explicit="isKnownProgram" />
    </UiCard>
    <UiCard title="Random numbers">
      <div class="fields thirds">
        <OptionalText
          :path="['seed']"
          label="Seed"
          placeholder="Drawn afresh"
          help="Any text. The same seed gives the same result."
        />
        <SwitchField
          class="common"
          label="Common random numbers"
          :help="
            kind === 'synthetic'
              ? 'Synthetic designs are always independent.'
              : 'Every design meets the same chance events in a run, so that fewer runs tell them apart.'
          "
          :model-value="Boolean(form.get([...AT, 'commonRandomNumbers']) ?? DEFAULTS.commonRandomNumbers)"
          :error="form.error([...AT, 'commonRandomNumbers'])"
          data-path="selection.commonRandomNumbers"
          @update:model-value="form.set([...AT, 'commonRandomNumbers'], $event)"
        />
      </div>
    </UiCard>
  </div>
</template>

<style scoped>
.common {
  grid-column: span 2;
  margin-top: 28px;
}
</style>
