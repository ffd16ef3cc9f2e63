<script setup lang="ts">
import { ChevronDown, Copy, Download, Pause, Pencil, ShieldCheck, Square, Trash2, X } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { toFailure } from '../../core/errors.ts';
import type { AnyRecord } from '../../service/api/any-record.ts';
import type { Progress } from '../../service/jobs/events.ts';
import { useOpening } from '../frame/opening.ts';
import { attempt, call, onMenuCommand, onServiceEvent, useJobs, withTrust } from '../state/index.ts';
import {
  formatTime,
  KIND_LABELS,
  PageHeader,
  ProgressBar,
  StatusBadge,
  UiBadge,
  UiButton,
  UiMenu,
  UiNotice,
} from '../ui/index.ts';
import { deleteRecords, exportItems } from './actions.ts';
import DetailsDialog from './DetailsDialog.vue';

const props = defineProps<{ record: AnyRecord }>();
const router = useRouter();
const jobs = useJobs();
const { duplicate } = useOpening();

const isRunning = computed(() => props.record.status === 'running');
const job = computed(() => jobs.running.get(props.record.id));
const canPause = computed(() => props.record.kind === 'experiment');
const hasForeignCommand = computed(
  () =>
    !props.record.trusted &&
    'simulator' in props.record.spec &&
    props.record.spec.simulator.kind === 'command',
);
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
  exportItems(props.record, (saving) => {
    exporting.value = true;
    return saving.finally(() => (exporting.value = false));
  }),
);
onMenuCommand('export', () => (exportOpen.value = true));

const verifying = shallowRef<Partial<Progress>>();
const verification = shallowRef<{ matches: boolean; title: string; message: string }>();
onServiceEvent((event) => {
  if (event.type === 'verifying' && event.id === props.record.id && verifying.value) verifying.value = event;
});

async function verify(): Promise<void> {
  verifying.value = {};
  verification.value = undefined;
  try {
    const found = await withTrust((trust) => call('record.verify', { id: props.record.id, trust }));
    verification.value = found && { ...found, title: found.matches ? 'Verified' : 'It does not match' };
  } catch (error) {
    verification.value = {
      matches: false,
      title: 'It could not be verified',
      message: toFailure(error).message,
    };
  }
  verifying.value = undefined;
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
        <StatusBadge :status="record.status" />
        <UiBadge v-if="hasForeignCommand" tone="warn">Imported program</UiBadge>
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
      @click="verify"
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
  <UiNotice
    v-if="record.failure"
    :tone="record.status === 'failed' ? 'bad' : 'warn'"
    :title="record.status === 'failed' ? 'It did not finish' : 'Why it stopped'"
  >
    {{ record.failure.message }}
  </UiNotice>
  <div v-if="verification" role="status">
    <UiNotice :tone="verification.matches ? 'good' : 'bad'" :title="verification.title">
      {{ verification.message }}
      <template #actions>
        <UiButton variant="ghost" small :icon="X" label="Dismiss" @click="verification = undefined" />
      </template>
    </UiNotice>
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
