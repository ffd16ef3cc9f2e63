<script setup lang="ts">
import { computed } from 'vue';
import { amendQuestion } from '../../core/spec/amend.ts';
import ChoiceField from '../ask/ChoiceField.vue';
import MeasureFields from '../ask/MeasureFields.vue';
import OutputField from '../ask/OutputField.vue';
import { usePlaces } from '../ask/placed.ts';
import { needsOutput, withOutput } from '../ask/question.ts';
import { GOAL_CHOICES } from '../ask/words.ts';
import { useExperimentDraft } from '../editor/draft.ts';
import { useForm } from '../editor/form.ts';
import { fieldsOr } from '../editor/paths.ts';
import { outputsOf } from '../editor/seen-outputs.ts';

/** The three choices that have no default for a user's program. The rest of the question is on its own tab. */
const emit = defineEmits<{ output: [] }>();

const AT = ['selection'];

const form = useForm();
const place = usePlaces(() => AT);
const { state: draft } = useExperimentDraft();
const outputs = computed(() => outputsOf(draft.value));
const question = computed(() => fieldsOr(form.get(AT)));

function choose(output?: string): void {
  form.set(AT, withOutput(question.value, output, outputs.value));
  emit('output');
}
</script>

<template>
  <div class="fields thirds">
    <OutputField
      v-bind="place('output')"
      :outputs="outputs"
      :value="question.output ?? (needsOutput(outputs) ? undefined : outputs.default)"
      @choose="choose"
    />
    <MeasureFields :at="AT" :fields="question" @change="form.set(AT, amendQuestion(question, $event))" />
    <ChoiceField
      v-bind="place('goal')"
      label="Goal"
      :choices="GOAL_CHOICES"
      :value="question.goal"
      @choose="form.set([...AT, 'goal'], $event)"
    />
  </div>
</template>
