<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, useId, useTemplateRef } from 'vue';
import { METHOD_NAMES, OPEN_METHOD } from '../../../core/describe/cloud-names.ts';
import { reasonOf, SwitchField, TextField, UiButton, UiNotice } from '../../ui/index.ts';
import { entryText } from '../../ui/number-entry.ts';
import { listOr } from '../../editor/paths.ts';
import { dimensionIn, resized } from '../cloud-file.ts';
import { switchField, useRegionForm } from '../region-form.ts';
import BoundsField from './BoundsField.vue';
import ConstraintRow from './ConstraintRow.vue';
import DimensionField from './DimensionField.vue';
import { CONSTRAINTS_HELPS } from './helps.ts';
import RegionChoice from './RegionChoice.vue';

/** More are edited as lines of one text. */
const MOST_ROWS = 40;

const METHODS = { ...METHOD_NAMES, '': OPEN_METHOD };

const form = useRegionForm();
const id = useId();
const list = useTemplateRef('list');
const dimension = computed(() => dimensionIn(form.region));
const coordinates = computed(() => {
  const { names = [] } = form;
  if (names.length === dimension.value)
    return `${names.map((name, axis) => `x${axis + 1} is ${name}`).join(', ')}.`;
  return dimension.value === 1
    ? 'The one coordinate is x1.'
    : `The coordinates are x1 to x${dimension.value}.`;
});
const texts = computed(() => {
  const given = [form.region.constraints ?? []].flat().map(entryText);
  return given.length > 0 ? given : [''];
});
const set = (constraints: string[]): void => form.setRegion({ constraints });

/** Such as an empty region. */
const faults = computed(() => form.failures.filter(({ path }) => path === 'region.constraints'));

const errorOfLines = computed(() => {
  const failure = form.failures.find(({ path }) => path?.startsWith('region.constraints['));
  return failure && `Line ${Number(failure.path!.match(/\d+/)) + 1}: ${reasonOf(failure)}`;
});

async function setAndFocus(constraints: string[], at: number): Promise<void> {
  set(constraints);
  await nextTick();
  list.value?.querySelectorAll('input')[Math.min(at, constraints.length - 1)]?.focus();
}

function pasteLines(event: ClipboardEvent, at: number): void {
  const lines = (event.clipboardData?.getData('text') ?? '').split(/\r?\n/).filter((line) => line.trim());
  if (lines.length < 2) return;
  event.preventDefault();
  const kept = texts.value[at].trim() ? [texts.value[at]] : [];
  void setAndFocus(
    [...texts.value.slice(0, at), ...kept, ...lines, ...texts.value.slice(at + 1)],
    at + kept.length,
  );
}

const hasBounds = computed({
  get: () => 'bounds' in form.region,
  set(isOn) {
    switchField(form, 'bounds', isOn, []);
    if (isOn) form.setRegion({ bounds: resized(listOr(form.region.bounds), dimension.value, () => [-1, 1]) });
  },
});
</script>

<template>
  <DimensionField :help="coordinates" />
  <RegionChoice name="method" label="Method" :names="METHODS" :helps="CONSTRAINTS_HELPS" />
  <div class="wide stack tight" role="group" :aria-labelledby="id">
    <span :id="id" class="field-label">Constraints, all of which must hold</span>
    <TextField
      v-if="texts.length > MOST_ROWS"
      label="One constraint a line"
      :model-value="texts.join('\n')"
      :error="errorOfLines"
      hide-label
      multiline
      mono
      @update:model-value="set($event.split('\n'))"
    />
    <ul v-else ref="list" class="stack tight">
      <ConstraintRow
        v-for="(text, at) in texts"
        :key="at"
        :number="at + 1"
        :text="text"
        :dimension="dimension"
        :error="form.error(`region.constraints[${at}]`)"
        :is-only="texts.length === 1"
        @change="set(texts.with(at, $event))"
        @remove="setAndFocus(texts.toSpliced(at, 1), at)"
        @paste="pasteLines($event, at)"
      />
    </ul>
    <UiNotice v-for="fault in faults" :key="fault.path" tone="bad">{{ reasonOf(fault) }}</UiNotice>
    <div class="row">
      <UiButton small :icon="Plus" @click="setAndFocus([...texts, ''], texts.length)"
        >Add a constraint</UiButton
      >
    </div>
    <p class="field-help">
      Use <code>+ - * / ^ &lt;= &gt;=</code>, <code>pi</code> and
      <code>abs sqrt exp log sin cos min max</code>. For “a ≤ 0 or b ≤ 0”, write
      <code>min(a, b) &lt;= 0</code>. Linear expressions may also be equal, as in <code>x1 + x2 = 1</code>.
    </p>
  </div>
  <SwitchField
    v-model="hasBounds"
    class="wide"
    label="Clip to bounds"
    help="Otherwise the smallest box is found for you. An unbounded region needs them."
  />
  <BoundsField v-if="hasBounds" class="wide" />
</template>

<style scoped>
ul {
  padding: 0;
}

code {
  color: var(--text);
  white-space: nowrap;
}
</style>
