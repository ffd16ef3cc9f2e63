<script setup lang="ts">
import { computed, ref } from 'vue';
import { z } from 'zod';
import { formatCount } from '../../core/format.ts';
import { calibrationFields, DEFAULT_POOLS, DEFAULT_REPEATS } from '../../core/spec/calibration.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { check } from '../../core/spec/parse.ts';
import { errorAt, NumberField, UiButton, UiDialog } from '../ui/index.ts';
import type { Repeats } from './running.ts';

const props = defineProps<{ kind: SimulatorKind }>();
const emit = defineEmits<{ start: [repeats: Repeats] }>();
const open = defineModel<boolean>('open', { required: true });

const repeats = ref<number>();
const pool = ref<number>();
const checked = computed(() =>
  check(z.object(calibrationFields), {
    repeats: repeats.value,
    pool: props.kind === 'synthetic' ? undefined : pool.value,
  }),
);
const failures = computed(() => (checked.value.ok ? [] : checked.value.failures));

function start(): void {
  if (!checked.value.ok) return;
  open.value = false;
  emit('start', checked.value.value);
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Calibrate"
    description="Repeats the whole experiment and counts how often it picks the true best, to show whether its confidence holds."
    @submit="start"
  >
    <NumberField
      v-model="repeats"
      label="Repeats"
      integer
      :placeholder="formatCount(DEFAULT_REPEATS)"
      help="More repeats give a narrower interval."
      :error="errorAt(failures, 'repeats')"
    />
    <NumberField
      v-if="kind !== 'synthetic'"
      v-model="pool"
      label="Runs of each design in the pool"
      integer
      :placeholder="formatCount(DEFAULT_POOLS[kind])"
      help="The repeats draw their runs from this pool, and its best design counts as the true best."
      :error="errorAt(failures, 'pool')"
    />
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Start</UiButton>
    </template>
  </UiDialog>
</template>
