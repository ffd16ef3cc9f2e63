<script setup lang="ts">
import { ChevronDown, Copy, Download, Pause, Pencil, ShieldCheck, Square, Trash2, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { shownStatus } from '../../core/describe/cloud-status.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import { useOpening } from '../frame/opening.ts';
import { attempt, call, onMenuCommand, placement, useJobs, withTrust } from '../state/index.ts';
import {
  formatTime,
  KIND_LABELS,
  PageHeader,
  ProgressBar,
  StatusBadge,
  UiBadge,
  UiButton,
  UiMenu,
} from '../ui/index.ts';
import { deleteRecords, exportItems } from './actions.ts';
import DetailsDialog from './DetailsDialog.vue';
import { failureText } from './failure-text.ts';
import OutcomeNotice from './OutcomeNotice.vue';
import { useVerifier } from './verification.ts';

/** Exporting and verifying follow `analysis`. Without it they take the latest, and all. */
const props = defineProps<{ record: AnyRecord; analysis?: number }>();
const emit = defineEmits<{ changed: [] }>();
const router = useRouter();
const jobs = useJobs();
const { duplicate } = useOpening();

const isRunning = computed(() => props.record.status === 'running');
const job = computed(() => jobs.running.get(props.record.id));
const canPause = computed(() => props.record.kind === 'experiment');
const hasCommand = computed(
  () => 'simulator' in props.record.spec && props.record.spec.simulator.kind === 'command',
);
const programFolder = computed(() => (hasCommand.value ? (props.record.folder ?? '.') : null));
const editing = ref(false);

const stopping = ref(false);
async function stop(): Promise<void> {
  if (!job.value) return;
  stopping.value = true;
  await attempt(() => call('job.stop', { id: props.record.id }));
  stopping.value = false;
}
onMenuCommand('pause', stop);

const exportOpen = ref(false);
const exporting = ref(false);
const formats = computed(() =>
  exportItems({ ...props.record, analysis: props.analysis }, (saving) => {
    exporting.value = true;
    return saving.finally(() => (exporting.value = false));
  }),
);
onMenuCommand('export', () => (exportOpen.value = true));

const { progress: verifying, outcome: verification, verify } = useVerifier(props.record.id, props.analysis);
// Verifying saves the user's consent and the folder, and no event tells of that.
watch(verification, () => emit('changed'));

async function resumeIn(folder: string): Promise<void> {
  const where = { folder, ...(await placement()) };
  await withTrust((trust) => call('experiment.resume', { id: props.record.id, trust, ...where }));
}

async function remove(): Promise<void> {
  if (await deleteRecords([props.record])) await router.push('/history');
}

const progress = computed(() =>
  isRunning.value ? (job.value ?? { text: 'Running in another window or command' }) : verifying.value,
);
</script>

<template>
  <PageHeader :title="record.name">
    <template #beside>
      <UiButton variant="ghost" small :icon="Pencil" label="Rename or add notes" @click="editing = true" />
    </template>
    <template #details>
      <p class="row muted small facts">
        <StatusBadge :status="shownStatus(record)" />
        <UiBadge v-if="hasCommand && !record.trusted" tone="warn">Imported program</UiBadge>
        {{ KIND_LABELS[record.kind] }} {{ record.id }} · {{ formatTime(record.createdAt) }}
      </p>
    </template>
    <UiButton
      v-if="isRunning && job"
      variant="primary"
      :icon="canPause ? Pause : Square"
      :busy="stopping"
      @click="stop"
    >
      {{ canPause ? 'Pause' : 'Stop' }}
    </UiButton>
    <UiButton
      v-if="!isRunning && record.result"
      :icon="ShieldCheck"
      :busy="Boolean(verifying)"
      title="Make the saved result again, and compare the two"
      @click="verify()"
    >
      Verify
    </UiButton>
    <UiButton
      v-if="record.kind !== 'ranking'"
      :icon="Copy"
      title="Open its settings in the editor"
      @click="attempt(() => duplicate(record))"
    >
      Duplicate
    </UiButton>
    <UiMenu v-model:open="exportOpen" :items="formats">
      <UiButton :icon="Download" :busy="exporting">Export <ChevronDown :size="14" /></UiButton>
    </UiMenu>
    <UiButton :icon="Trash2" label="Delete" :disabled="isRunning" @click="remove" />
  </PageHeader>

  <p v-if="record.notes" class="notes">{{ record.notes }}</p>
  <div v-if="progress" class="stack tight">
    <ProgressBar
      :label="isRunning ? 'Progress' : 'Verification'"
      :share="'share' in progress ? progress.share : undefined"
    />
    <p class="muted small truncate">{{ progress.text ?? 'Starting…' }}</p>
  </div>
  <OutcomeNotice
    v-if="record.failure"
    :message="failureText(record.failure)"
    :tone="record.status === 'failed' ? 'bad' : 'warn'"
    :title="record.status === 'failed' ? 'It did not finish' : 'Why it stopped'"
    :folder="canPause ? programFolder : null"
    @retry="attempt(() => resumeIn($event))"
  />
  <div v-if="verification" role="status">
    <OutcomeNotice
      v-bind="verification"
      :folder="verification.tone === 'bad' ? programFolder : null"
      @retry="verify"
    >
      <UiButton variant="ghost" small :icon="X" label="Dismiss" @click="verification = undefined" />
    </OutcomeNotice>
  </div>
  <DetailsDialog v-if="editing" :record="record" @close="editing = false" />
</template>

<style scoped>
.facts {
  margin-top: 2px;
}
.notes {
  padding-left: var(--space-3);
  border-left: 3px solid var(--border-strong);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
