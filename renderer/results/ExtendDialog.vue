<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import { formatCount, formatPercent, plural } from '../../core/format.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { DEFAULT_CONFIDENCE } from '../../core/spec/selection.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { errorAt, NumberField, SwitchField, UiButton, UiDialog, UiNotice } from '../ui/index.ts';
import { resumeExperiment } from './resume.ts';

const props = defineProps<{ record: ExperimentRecord }>();
const emit = defineEmits<{ close: [] }>();

const NEXT_TARGETS = [0.95, 0.99, 0.999, 0.9999];

// The form starts from a change that would make the experiment go on.
const { size, status, result, spec } = props.record;
const { selection } = spec;
const isFixed = selection.procedure === 'kn';
const moreRuns = result?.contention?.moreRuns;
const roomy = Number((size + Math.max(size, 1.5 * (moreRuns ?? 0))).toPrecision(2));
const higher =
  status === 'confident' && !isFixed ? NEXT_TARGETS.find((level) => level > result!.confidence) : undefined;

const maxRuns = ref<number | undefined>(
  Math.min(LIMITS.runs, Math.max(selection.maxRuns, status === 'paused' ? 0 : roomy)),
);
const percent = ref<number | undefined>(
  Number((100 * (higher ?? selection.confidence ?? DEFAULT_CONFIDENCE)).toPrecision(12)),
);
const spendAll = ref(selection.confidence === null);

const failures = shallowRef<Failure[]>([]);
watch([maxRuns, percent, spendAll], () => (failures.value = []));

const runsError = computed(() =>
  maxRuns.value !== undefined && maxRuns.value >= size
    ? errorAt(failures.value, 'selection.maxRuns')
    : `Give at least the ${plural(size, 'run')} already spent.`,
);
const percentError = computed(() =>
  spendAll.value || (percent.value !== undefined && percent.value >= 1 && percent.value < 100)
    ? errorAt(failures.value, 'selection.confidence')
    : 'Give a percentage from 1 to below 100, such as 95.',
);
const otherFailure = computed(() => !runsError.value && !percentError.value && failures.value[0]);
const runsHelp = `${formatCount(size)} are spent.${moreRuns ? ` Reaching ${formatPercent(selection.confidence ?? DEFAULT_CONFIDENCE)} would take roughly ${formatCount(moreRuns)} more.` : ''}`;

const busy = ref(false);
async function extend(): Promise<void> {
  if (runsError.value || percentError.value || busy.value) return;
  const confidence = spendAll.value ? null : Number((percent.value! / 100).toPrecision(12));
  const limits = { maxRuns: maxRuns.value, ...(!isFixed && { confidence }) };
  busy.value = true;
  try {
    if (await resumeExperiment(props.record.id, limits)) emit('close');
  } catch (error) {
    failures.value = [toFailure(error)];
  }
  busy.value = false;
}
</script>

<template>
  <UiDialog
    :open="true"
    title="Extend the experiment"
    description="It goes on from the runs that it has, and none is simulated again."
    @update:open="emit('close')"
    @submit="extend"
  >
    <NumberField v-model="maxRuns" integer label="Most runs in all" :help="runsHelp" :error="runsError" />
    <NumberField
      v-model="percent"
      label="Confidence to reach, in %"
      :help="
        isFixed
          ? 'The “kn” procedure fixes its confidence at the start.'
          : 'It stops here, or at the most runs.'
      "
      :error="percentError"
      :disabled="isFixed || spendAll"
    />
    <SwitchField v-if="!isFixed" v-model="spendAll" label="Spend all the runs, however sure it becomes" />
    <UiNotice v-if="otherFailure" tone="bad">{{ otherFailure.message }}</UiNotice>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy">Go on</UiButton>
    </template>
  </UiDialog>
</template>
