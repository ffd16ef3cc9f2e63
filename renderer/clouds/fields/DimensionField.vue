<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { check } from '../../../core/spec/parse.ts';
import { dimensionField } from '../../../core/spec/regions/shared.ts';
import { NumberField, reasonOf } from '../../ui/index.ts';
import type { NumberEntry } from '../../ui/number-entry.ts';
import { BLANK, fitted, givenDimension, sizingKeyOf, type Fields } from '../cloud-file.ts';
import { useRegionForm } from '../region-form.ts';
import { inFormWords } from '../problems.ts';

defineProps<{ help: string }>();
const form = useRegionForm();

// Typing 12 passes through 1, which must not cut the lists. So each try starts from the region as it was before.
const typing = shallowRef<{ from: Fields; to: Fields; entry: NumberEntry; error?: string }>();
const current = computed(() => (typing.value?.to === form.region ? typing.value : undefined));

function resize(entry: NumberEntry): void {
  const from = current.value?.from ?? form.region;
  const checked = check(dimensionField, entry, ['region', 'dimension']);
  const unfit = sizingKeyOf(from) ? from : { ...from, dimension: entry ?? BLANK };
  const to = checked.ok ? fitted(from, checked.value) : unfit;
  form.replaceRegion(to);
  const failure = checked.ok ? undefined : inFormWords(checked.failures[0], { region: { dimension: entry } });
  if (failure) form.refuse(failure);
  typing.value = { from, to, entry, error: failure && reasonOf(failure) };
}
</script>

<template>
  <NumberField
    label="Dimension"
    :help="help"
    :model-value="current ? current.entry : givenDimension(form.region)"
    :error="current?.error ?? form.error('region.dimension')"
    integer
    @entry="resize"
  />
</template>
