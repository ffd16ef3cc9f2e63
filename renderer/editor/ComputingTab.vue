<script setup lang="ts">
import type { Failure } from '../../core/errors.ts';
import { usePlacement } from '../state/placement.ts';
import { errorAt, NumberField, TextField, UiCard } from '../ui/index.ts';

defineProps<{ failures: Failure[] }>();

const { state: placement } = usePlacement();
</script>

<template>
  <UiCard
    title="Where the runs are made"
    description="These change only the speed, never the result. They stay with this computer, not with the file."
  >
    <div class="fields thirds">
      <NumberField
        label="Workers"
        integer
        placeholder="Automatic"
        help="How many runs are made at once. Blank: as many as suit this computer."
        :model-value="placement.workers"
        :error="errorAt(failures, 'workers')"
        data-path="workers"
        @entry="placement.workers = $event"
      />
      <TextField
        v-model="placement.launcher"
        class="launcher"
        label="Launcher"
        mono
        help="A command that starts each worker elsewhere, such as srun -N1 -n1 --exact --unbuffered on a Slurm cluster. Blank: this computer."
        :error="errorAt(failures, 'launcher')"
        data-path="launcher"
      />
    </div>
  </UiCard>
</template>

<style scoped>
.launcher {
  grid-column: span 2;
}
</style>
