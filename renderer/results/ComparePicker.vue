<script setup lang="ts">
import { computed, ref } from 'vue';
import { MOST_COMPARED } from '../../core/describe/comparison.ts';
import { formatCount, plural } from '../../core/format.ts';
import { call } from '../state/index.ts';
import { formatTime, KIND_LABELS, TextField, UiButton, UiDialog, UiState } from '../ui/index.ts';
import { useAnswer } from './answer.ts';

const props = defineProps<{ ids: number[] }>();
const emit = defineEmits<{ close: []; choose: [ids: number[]] }>();

const MOST_LISTED = 100;

const { value: records, failure } = useAnswer(
  () => null,
  () => call('record.list', {}),
);
const chosen = ref([...props.ids]);
const search = ref('');
const matches = computed(() => {
  const sought = search.value.trim().toLowerCase();
  return (records.value ?? []).filter(
    ({ id, kind, name }) => kind !== 'cloud' && `#${id} ${name} ${kind}`.toLowerCase().includes(sought),
  );
});
</script>

<template>
  <UiDialog
    :open="true"
    wide
    title="Choose results to compare"
    :description="`Up to ${MOST_COMPARED} experiments, ranked tables and calibrations.`"
    @update:open="emit('close')"
    @submit="emit('choose', chosen)"
  >
    <TextField
      v-model="search"
      label="Search by name or number"
      hide-label
      placeholder="Search by name or number"
    />
    <div class="choices">
      <UiState v-if="failure" kind="failed" title="The history cannot be read" :message="failure.message" />
      <UiState v-else-if="!records" kind="busy" title="Reading the history…" />
      <UiState
        v-else-if="matches.length === 0"
        kind="empty"
        :title="search ? 'Nothing matches' : 'Nothing that can be compared is saved yet'"
      />
      <label v-for="{ id, kind, name, size, createdAt } in matches.slice(0, MOST_LISTED)" :key="id">
        <input
          v-model="chosen"
          type="checkbox"
          :value="id"
          :disabled="chosen.length >= MOST_COMPARED && !chosen.includes(id)"
        />
        <span class="truncate spacer">{{ name }}</span>
        <span class="muted small"
          >{{ KIND_LABELS[kind] }} {{ id }} · {{ plural(size, kind === 'calibration' ? 'repeat' : 'run') }} ·
          {{ formatTime(createdAt) }}</span
        >
      </label>
    </div>
    <p v-if="matches.length > MOST_LISTED" class="muted small">
      The newest {{ MOST_LISTED }} of {{ formatCount(matches.length) }}. Search to find the others.
    </p>
    <template #footer>
      <span class="muted spacer">{{ chosen.length }} chosen</span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Compare</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.choices {
  height: 300px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  cursor: pointer;
}
label:hover {
  background: var(--hover);
}
</style>
