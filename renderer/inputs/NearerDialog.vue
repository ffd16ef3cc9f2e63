<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import type { NearerOffer, NearerSearch } from '../../core/spec/designs-nearer.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { resumeExperiment } from '../results/resume.ts';
import { errorAt, NumberField, PercentField, reasonOf, UiButton, UiDialog, UiNotice } from '../ui/index.ts';
import type { NumberEntry } from '../ui/number-entry.ts';

const props = defineProps<{ record: ExperimentRecord; offer: NearerOffer }>();
const emit = defineEmits<{ close: []; asked: [] }>();

const { id, spec, result } = props.record;
const count = ref<number | undefined>(props.offer.count);
const share = ref<NumberEntry>(props.offer.share);
// The runs already made count against the budget, so it must leave the new candidates as many again.
const maxRuns = ref<number | undefined>(
  Math.min(LIMITS.runs, Math.max(spec.selection.maxRuns, 2 * result!.totalRuns)),
);

const failures = shallowRef<Failure[]>([]);
watch([count, share, maxRuns], () => (failures.value = []));
const errors = computed(() => ({
  count: errorAt(failures.value, 'add.sample.count'),
  share: errorAt(failures.value, 'add.sample.near.share'),
  maxRuns: errorAt(failures.value, 'selection.maxRuns'),
}));

const busy = ref(false);
async function search(): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  // The service names any field that holds no usable number.
  const add = props.offer.generator({ count: count.value, share: share.value } as NearerSearch);
  try {
    if (
      await resumeExperiment(id, {
        add: JSON.parse(JSON.stringify(add)),
        selection: { maxRuns: maxRuns.value },
      })
    ) {
      emit('asked');
      emit('close');
    }
  } catch (error) {
    failures.value = [toFailure(error)];
  }
  busy.value = false;
}
</script>

<template>
  <UiDialog
    :open="true"
    title="Search nearer the pick"
    :description="`New candidates near “${result!.best}” join the ${plural(spec.designs.length, 'design')} in a new analysis. The runs already made are kept.`"
    @update:open="emit('close')"
    @submit="search"
  >
    <NumberField v-model="count" integer label="New candidates" :error="errors.count" />
    <PercentField
      v-model="share"
      label="Part of the region"
      help="They come from this share of the whole region: the part that lies nearest the pick."
      :error="errors.share"
    />
    <NumberField
      v-model="maxRuns"
      integer
      label="Most runs in all"
      :help="`This analysis has used ${plural(result!.totalRuns, 'run')}.`"
      :error="errors.maxRuns"
    />
    <UiNotice v-if="failures.length > 0 && !Object.values(errors).some(Boolean)" tone="bad">{{
      reasonOf(failures[0])
    }}</UiNotice>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Search</UiButton>
    </template>
  </UiDialog>
</template>
