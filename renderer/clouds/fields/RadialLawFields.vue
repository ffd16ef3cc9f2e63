<script setup lang="ts">
import { computed } from 'vue';
import { LAW_NAMES } from '../../../core/describe/cloud-names.ts';
import { NumberField, reasonOf, SelectField } from '../../ui/index.ts';
import { fieldsOr } from '../../editor/paths.ts';
import { changed, type Fields } from '../cloud-file.ts';
import { useRegionForm } from '../region-form.ts';
import { STARTER_LAWS } from '../starters.ts';
import { LAW_FIELD_LABELS, LAW_HELPS } from './helps.ts';
import NumberGrid from './NumberGrid.vue';
import { choicesOf } from '../../ui/field.ts';

const OPTIONS = [{ value: null, label: 'None: uniform in the ball' }, ...choicesOf(LAW_NAMES)];

const form = useRegionForm();
const law = computed(() => fieldsOr(form.region.radialLaw));
const kind = computed({
  get: () => OPTIONS.find(({ value }) => value === law.value.kind)?.value ?? null,
  set(next) {
    form.putAside(`${kind.value} law`, form.region.radialLaw);
    form.setRegion({
      radialLaw: next ? (form.recall(`${next} law`) ?? { kind: next, ...STARTER_LAWS[next] }) : undefined,
    });
  },
});
const error = computed(() => {
  const failure = form.failures.find(
    ({ path }) => path === 'region.radialLaw' || path === 'region.radialLaw.kind',
  );
  return failure && reasonOf(failure);
});
/** The schema's defaults, for the fields that are left empty. */
const filled = computed(() => fieldsOr(fieldsOr(form.parsed).radialLaw));
const set = (changes: Fields): void => form.setRegion({ radialLaw: changed(law.value, changes) });
</script>

<template>
  <SelectField
    v-model="kind"
    label="Radial law"
    :options="OPTIONS"
    :help="kind ? LAW_HELPS[kind] : 'The law of a point’s distance from the centre, in units of the radius.'"
    :error="error"
  />
  <NumberGrid
    v-if="kind === 'quantiles'"
    class="wide"
    name="radialLaw.values"
    label="Quantiles"
    help="Distances at even steps of probability, from the least to the greatest."
    :value="law.values"
    :column-name="(at) => `Quantile ${at + 1}`"
    as-text
    @change="set({ values: $event })"
  />
  <template v-else-if="kind">
    <NumberField
      v-for="(_, key) in STARTER_LAWS[kind]"
      :key="`${kind} ${key}`"
      :label="LAW_FIELD_LABELS[key]"
      :model-value="law[key]"
      :placeholder="filled[key] as number"
      :error="form.error(`region.radialLaw.${key}`)"
      @entry="set({ [key]: $event })"
    />
  </template>
</template>
