<script setup lang="ts">
import { computed } from 'vue';
import { TRACKER_OUTPUTS } from '../../core/describe/tracker.ts';
import { formatCount } from '../../core/format.ts';
import { amendQuestion } from '../../core/spec/amend.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { METRICS, PROCEDURES, selectionSchema, usesApcs, type Metric } from '../../core/spec/selection.ts';
import { useForm } from '../editor/form.ts';
import { fieldsOr, type Steps } from '../editor/paths.ts';
import { NumberField, PercentField, SwitchField, UiFold } from '../ui/index.ts';
import ChoiceField from './ChoiceField.vue';
import FurtherFields from './FurtherFields.vue';
import MeasureFields from './MeasureFields.vue';
import OutputField from './OutputField.vue';
import { usePlaces } from './placed.ts';
import { needsOutput, outputNames, withOutput, type Written } from './question.ts';
import ToleranceField from './ToleranceField.vue';
import { GOAL_CHOICES, PROCEDURE_CHOICES, PROCEDURE_HELP, QUESTION_LABELS } from './words.ts';

/** The whole question at `at` in the form that the caller provides. The slot's fields join the main ones. */
const props = defineProps<{
  at: Steps;
  /** What can be ranked or bounded. */
  outputs: OutputTable;
  /** Where the choice of the ranked output stands. With neither, the caller offers it. */
  outputField?: 'first' | 'folded';
  /** No default is shown for the metric and the goal. The caller refuses a question without them. */
  explicit?: boolean;
  /** The runs exist already, so nothing limits their making. */
  recorded?: boolean;
  /** What a summary table dictates. */
  summaryMetric?: Metric | null;
}>();

const DEFAULTS = selectionSchema.parse({});
const FURTHER = ['constraints', 'keep', 'rareEvents', 'maxSeconds', 'dropFailing'];

const form = useForm();
const place = usePlaces(() => props.at);
const question = computed(() => fieldsOr(form.get(props.at)));
const set = (key: string, value: unknown): void => form.set([...props.at, key], value);
const change = (changes: Written): void => form.set(props.at, amendQuestion(question.value, changes));

const hasDefaults = computed(() => !props.explicit && question.value.output === undefined);
const usualMetric = computed(() => props.summaryMetric ?? (hasDefaults.value ? DEFAULTS.metric : undefined));
const metric = computed(
  () => METRICS.find((known) => known === question.value.metric) ?? usualMetric.value ?? 'mean',
);
const isEstimate = computed(() => question.value.goal === 'estimate');
const spendsAll = computed(() => question.value.confidence === null);

const procedure = computed(() =>
  props.summaryMetric
    ? 'ocba'
    : (PROCEDURES.find((known) => known === question.value.procedure) ?? DEFAULTS.procedure),
);
const toleranceHelp = computed(() => {
  if (usesApcs(procedure.value)) return 'This procedure ignores it.';
  return isEstimate.value
    ? 'How far off each estimate may be.'
    : 'A design this close to the best is good enough.';
});

const ranked = computed(() => String(question.value.output ?? props.outputs.default));
const output = computed(() => ({
  ...place('output'),
  outputs: props.outputs,
  value:
    question.value.output ??
    (needsOutput(props.outputs) || outputNames(props.outputs).length === 0
      ? undefined
      : props.outputs.default),
  help:
    (!props.recorded && !props.outputs.isOpen && TRACKER_OUTPUTS[ranked.value]) ||
    'The result of a run that is ranked.',
  onChoose: (name?: string) => form.set(props.at, withOutput(question.value, name, props.outputs)),
}));
const unit = computed(() => props.outputs.known[ranked.value]?.unit);
const wantsFurther = computed(() =>
  [...FURTHER, ...(props.outputField === 'folded' ? ['output'] : [])].some(
    (key) => key in question.value || place(key).error,
  ),
);
</script>

<template>
  <div class="stack">
    <div class="fields thirds">
      <OutputField v-if="outputField === 'first'" v-bind="output" />
      <MeasureFields
        :at="at"
        :fields="question"
        :fallback="usualMetric"
        help="What is made of a design’s runs."
        @change="change"
      />
      <ChoiceField
        v-bind="place('goal')"
        label="Goal"
        :choices="GOAL_CHOICES"
        :value="question.goal ?? (hasDefaults ? DEFAULTS.goal : undefined)"
        @choose="set('goal', $event)"
      />
      <ToleranceField
        v-bind="place('tolerance')"
        label="Tolerance"
        :help="toleranceHelp"
        :metric="metric"
        :unit="unit"
        :required="isEstimate"
        :value="question.tolerance"
        :disabled="usesApcs(procedure) && !place('tolerance').error"
        @enter="set('tolerance', $event)"
      />
      <PercentField
        v-bind="place('confidence')"
        label="Confidence"
        :term="usesApcs(procedure) ? 'APCS' : undefined"
        high
        help="How sure the answer must be."
        :placeholder="spendsAll ? 'None' : DEFAULTS.confidence"
        :model-value="question.confidence"
        @update:model-value="set('confidence', $event)"
      />
      <ChoiceField
        v-bind="place('procedure')"
        label="Procedure"
        :help="summaryMetric ? 'A summary can only be ranked with OCBA.' : PROCEDURE_HELP[procedure]"
        :choices="PROCEDURE_CHOICES"
        :value="summaryMetric ? procedure : (question.procedure ?? procedure)"
        :disabled="Boolean(summaryMetric)"
        @choose="set('procedure', $event)"
      />
      <slot />
      <template v-if="!recorded">
        <NumberField
          v-bind="place('maxRuns')"
          :label="QUESTION_LABELS.maxRuns"
          integer
          help="Over all designs. It is never exceeded."
          :placeholder="formatCount(DEFAULTS.maxRuns)"
          :model-value="question.maxRuns"
          @entry="set('maxRuns', $event)"
        />
        <NumberField
          v-if="procedure === 'ocba' || place('initialRuns').error"
          v-bind="place('initialRuns')"
          :label="QUESTION_LABELS.initialRuns"
          integer
          help="OCBA shares runs evenly until each design has this many, or until P_init."
          :placeholder="DEFAULTS.initialRuns"
          :model-value="question.initialRuns"
          @entry="set('initialRuns', $event)"
        />
        <PercentField
          v-if="procedure === 'ocba' || place('initialConfidence').error"
          v-bind="place('initialConfidence')"
          :label="QUESTION_LABELS.initialConfidence"
          high
          help="The even start also ends once the leader beats the second with this chance."
          :placeholder="DEFAULTS.initialConfidence"
          :model-value="question.initialConfidence"
          @update:model-value="set('initialConfidence', $event)"
        />
        <SwitchField
          class="spend"
          label="Spend the whole budget"
          help="Go on to the last run, however sure the answer is before then."
          :model-value="spendsAll"
          @update:model-value="set('confidence', $event ? null : undefined)"
        />
      </template>
    </div>
    <UiFold
      v-if="!summaryMetric || wantsFurther"
      label="Ask for more"
      :hint="`${outputField === 'folded' ? 'Another output, c' : 'C'}onstraints, the best few, rare events${recorded ? '' : ', a time limit'}`"
      :wanted="wantsFurther"
    >
      <FurtherFields :at="at" :outputs="outputs" :recorded="recorded">
        <OutputField v-if="outputField === 'folded'" v-bind="output" />
      </FurtherFields>
    </UiFold>
  </div>
</template>

<style scoped>
.spend {
  grid-column: span 2;
  align-self: center;
}
</style>
