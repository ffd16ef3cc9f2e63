<script setup lang="ts">
import { Copy, Ellipsis, Pencil, ShieldCheck, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { shownStatus } from '../../core/describe/cloud-status.ts';
import { formatConfidence, formatPercent, plural } from '../../core/format.ts';
import type { RecordKind, RecordSummary } from '../../service/store/record.ts';
import { useOpening } from '../frame/opening.ts';
import { deleteRecords, exportItems } from '../record/actions.ts';
import { verifyHandover } from '../state/handover.ts';
import { call } from '../state/index.ts';
import { formatTime, KIND_LABELS, StatusBadge, UiButton, UiMenu, type MenuItem } from '../ui/index.ts';

const props = defineProps<{ entry: RecordSummary }>();
const emit = defineEmits<{ edit: []; deleted: [] }>();
const selected = defineModel<boolean>('selected', { required: true });

const UNITS: Record<RecordKind, string> = {
  experiment: 'run',
  ranking: 'run',
  calibration: 'repeat',
  cloud: 'point',
};

const router = useRouter();
const { duplicate } = useOpening();

const confidence = computed(() => {
  const { kind, best, confidence } = props.entry;
  if (confidence === null || best === null) return '–';
  return kind === 'calibration' ? `${formatPercent(confidence)} right` : formatConfidence(confidence);
});

const actions = computed((): MenuItem[] => {
  const { entry } = props;
  const copy = async (): Promise<void> => duplicate(await call('record.get', { id: entry.id }));
  const remove = async (): Promise<unknown> => (await deleteRecords([entry])) && emit('deleted');
  const verify = (): unknown => {
    verifyHandover.give(entry.id);
    return router.push(`/record/${entry.id}`);
  };
  return [
    { label: 'Rename or add notes', icon: Pencil, action: () => emit('edit') },
    ...(entry.kind === 'ranking' ? [] : [{ label: 'Duplicate', icon: Copy, action: copy }]),
    { label: 'Verify', icon: ShieldCheck, disabled: entry.status === 'running', action: verify },
    ...exportItems(entry).map((item, index) => ({
      ...item,
      label: `Export ${item.label}`,
      hint: undefined,
      separated: index === 0,
    })),
    {
      label: 'Delete',
      icon: Trash2,
      danger: true,
      separated: true,
      disabled: entry.status === 'running',
      action: remove,
    },
  ];
});
</script>

<template>
  <tr :class="{ highlighted: selected }">
    <td><input v-model="selected" type="checkbox" :aria-label="`Select ${entry.name}`" /></td>
    <th scope="row">
      <RouterLink class="two-lines" :to="`/record/${entry.id}`" :title="entry.name">{{
        entry.name
      }}</RouterLink>
      <p class="muted small truncate">
        {{ KIND_LABELS[entry.kind] }} {{ entry.id
        }}<template v-if="entry.notes"> · {{ entry.notes.slice(0, 200) }}</template>
      </p>
    </th>
    <td><StatusBadge :status="shownStatus(entry)" /></td>
    <td :title="entry.best ?? undefined">
      <span class="two-lines">{{ entry.best ?? '–' }}</span>
    </td>
    <td class="number">{{ confidence }}</td>
    <td class="number truncate">{{ entry.size > 0 ? plural(entry.size, UNITS[entry.kind]) : '–' }}</td>
    <td class="muted small truncate">{{ formatTime(entry.createdAt) }}</td>
    <td class="actions">
      <UiMenu :items="actions"
        ><UiButton variant="ghost" small :icon="Ellipsis" :label="`Actions for ${entry.name}`"
      /></UiMenu>
    </td>
  </tr>
</template>

<style scoped>
tr > th,
tr > td {
  padding-block: 6px;
}
tr:not(.highlighted):hover > * {
  background: var(--surface-sunken);
}
a {
  color: var(--text);
  font-weight: 550;
  text-decoration: none;
}
a:hover {
  color: var(--accent);
  text-decoration: underline;
}
p {
  font-weight: 400;
}
input {
  display: block;
  width: 16px;
  height: 16px;
  margin: 0;
}
tr > .actions {
  padding-inline: 0;
}
</style>
