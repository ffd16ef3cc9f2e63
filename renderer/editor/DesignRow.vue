<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount } from '../../core/format.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { TextField, UiButton } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { defaultName } from './designs.ts';
import { useForm } from './form.ts';
import NamedValues from './NamedValues.vue';
import OwnSettings from './OwnSettings.vue';
import SensorList from './SensorList.vue';
import SettingField from './SettingField.vue';
import { SYNTHETIC_DEFAULTS, SYNTHETIC_DESIGN } from './settings.ts';

const props = defineProps<{ index: number; kind: SimulatorKind }>();
defineEmits<{ duplicate: [index: number]; remove: [index: number] }>();

const form = useForm();
const owner = computed(() => `design ${props.index + 1}`);
const at = computed(() => ['designs', props.index]);
// Paths and values are computed, so that typing in one row draws no other row again.
const paths = computed(() => ({
  name: [...at.value, 'name'],
  sensors: [...at.value, 'sensors'],
  parameters: [...at.value, 'parameters'],
}));
const design = computed(() => form.get(at.value));
const name = computed(() => entryText(form.get(paths.value.name)));
const placeholder = computed(() => defaultName(props.kind, design.value) || 'Named by its settings');
const nameError = computed(() => form.error(paths.value.name) ?? form.ownError(at.value));
</script>

<template>
  <tr :data-path="`designs[${index}]`">
    <th scope="row" class="muted number">{{ formatCount(index + 1) }}</th>
    <td>
      <TextField
        :label="`Name of ${owner}`"
        hide-label
        :placeholder="placeholder"
        :model-value="name"
        :error="nameError"
        :data-path="`designs[${index}].name`"
        @update:model-value="form.set(paths.name, $event || undefined)"
      />
    </td>
    <template v-if="kind === 'tracker'">
      <td><SensorList :path="paths.sensors" :label="`Sensors of ${owner}`" /></td>
      <td><OwnSettings :path="at" :owner="owner" /></td>
    </template>
    <template v-else-if="kind === 'synthetic'">
      <td v-for="{ key, label } in SYNTHETIC_DESIGN" :key="key">
        <SettingField
          :at="at"
          :setting="{ key, label: `${label} of ${owner}` }"
          :fallback="SYNTHETIC_DEFAULTS[key]"
          hide-label
        />
      </td>
    </template>
    <td v-else><NamedValues :path="paths.parameters" :label="`Parameters of ${owner}`" /></td>
    <td class="number">
      <UiButton
        variant="ghost"
        :icon="Copy"
        :label="`Duplicate ${owner}`"
        @click="$emit('duplicate', index)"
      />
      <UiButton
        class="remove-design"
        variant="ghost"
        :icon="Trash2"
        :label="`Remove ${owner}`"
        @click="$emit('remove', index)"
      />
    </td>
  </tr>
</template>

<style scoped>
tr > th,
tr > td {
  padding: var(--space-2) 6px;
  vertical-align: top;
}
tr > th {
  line-height: var(--control);
}
.button {
  vertical-align: top;
}
</style>
