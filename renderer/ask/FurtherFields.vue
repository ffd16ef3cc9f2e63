<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { isObject } from '../../core/spec/experiment-fields.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { DEFAULT_RARE_EVENTS } from '../../core/spec/selection.ts';
import { useForm } from '../editor/form.ts';
import { fieldsOr, listOr, withValue, type Steps } from '../editor/paths.ts';
import { NumberField, PercentField, SwitchField, TermLink, UiButton } from '../ui/index.ts';
import ConstraintFields from './ConstraintFields.vue';
import { usePlaces } from './placed.ts';
import { QUESTION_LABELS } from './words.ts';

/** The parts of a question that a first experiment does without. The slot's fields come first. */
const props = defineProps<{ at: Steps; outputs: OutputTable; recorded?: boolean }>();

const RARITIES = [
  {
    key: 'bad',
    label: 'Rarest bad run to wait for',
    help: 'Of the pick, as a chance a run. 0 waits for none.',
  },
  {
    key: 'good',
    label: 'Rarest good run to wait for',
    help: 'Of each rival, as a chance a run. 0 waits for none.',
  },
] as const;

const form = useForm();
const place = usePlaces(() => props.at);
const question = computed(() => fieldsOr(form.get(props.at)));
const set = (key: string, value: unknown): void => form.set([...props.at, key], value);

const list = useTemplateRef('list');
const constraints = computed(() => listOr(question.value.constraints));
async function setConstraints(next: unknown[], focused: string): Promise<void> {
  set('constraints', next.length > 0 ? next : undefined);
  await nextTick();
  list.value!.querySelector<HTMLElement>(focused)?.focus();
}

const rarities = computed(() => {
  const { rareEvents } = question.value;
  return isObject(rareEvents)
    ? rareEvents
    : rareEvents === undefined
      ? {}
      : { bad: rareEvents, good: rareEvents };
});
function setRarity(key: string, chance: unknown): void {
  const next = fieldsOr(withValue(rarities.value, [key], chance));
  set('rareEvents', Object.keys(next).length > 0 ? next : undefined);
}

const scaled = (value: unknown, factor: number): unknown =>
  typeof value === 'number' ? Number((value * factor).toPrecision(12)) : value;
</script>

<template>
  <div class="fields thirds">
    <slot />
    <NumberField
      v-bind="place('keep')"
      :label="QUESTION_LABELS.keep"
      integer
      placeholder="1"
      help="Finds that many of the best."
      :model-value="question.keep"
      @entry="set('keep', $event)"
    />
    <PercentField
      v-for="{ key, label, help } in RARITIES"
      :key="key"
      v-bind="{ ...place('rareEvents', key), label, help }"
      term="rare events"
      :placeholder="DEFAULT_RARE_EVENTS[key]"
      :model-value="rarities[key]"
      @update:model-value="setRarity(key, $event)"
    />
    <template v-if="!recorded">
      <NumberField
        v-bind="place('maxSeconds')"
        :label="QUESTION_LABELS.maxSeconds"
        placeholder="None"
        help="It then ends with the answer that it has."
        :model-value="scaled(question.maxSeconds, 1 / 60)"
        @entry="set('maxSeconds', scaled($event, 60))"
      />
      <SwitchField
        v-bind="place('dropFailing')"
        class="wide"
        :label="QUESTION_LABELS.dropFailing"
        help="The others go on. Otherwise the experiment pauses, so that you can mend it."
        :model-value="Boolean(question.dropFailing)"
        @update:model-value="set('dropFailing', $event || undefined)"
      />
    </template>
  </div>
  <div ref="list" class="stack tight" :data-path="formatPath([...at, 'constraints'])">
    <ConstraintFields
      v-for="(_, index) in constraints"
      :key="index"
      :at="[...at, 'constraints', index]"
      :name="`Constraint ${index + 1}`"
      :outputs="outputs"
      @remove="setConstraints(constraints.toSpliced(index, 1), '.add')"
    />
    <p class="row">
      <UiButton
        class="add"
        small
        :icon="Plus"
        @click="setConstraints([...constraints, {}], '.constraint:last-of-type :is(input, select)')"
        >Add a constraint</UiButton
      >
      <span v-if="form.ownError([...at, 'constraints'])" class="field-error">{{
        form.ownError([...at, 'constraints'])
      }}</span>
      <span v-else class="field-help"
        >A <TermLink term="constraint">bound</TermLink> that the pick must meet.</span
      >
    </p>
  </div>
</template>
