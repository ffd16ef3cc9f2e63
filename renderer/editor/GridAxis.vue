<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { formatPath } from '../../core/spec/parse.ts';
import { TextField, UiButton } from '../ui/index.ts';
import { useForm } from './form.ts';
import { GRID_HELP, gridValuesText, readGridValues } from './grid-values.ts';
import { listOr } from './paths.ts';
import SensorList from './SensorList.vue';
import type { Setting } from './settings.ts';

const props = defineProps<{ setting: Setting }>();
defineEmits<{ remove: [] }>();

const form = useForm();
const path = computed(() => ['designs', 'grid', props.setting.key]);
const values = computed(() => listOr(form.get(path.value)));

const text = ref('');
watch(
  () => form.get(path.value),
  (now) => {
    if (JSON.stringify(now) !== JSON.stringify(readGridValues(text.value))) text.value = gridValuesText(now);
  },
  { immediate: true },
);
</script>

<template>
  <div class="axis" :data-path="formatPath(path)">
    <span class="field-label truncate">{{ setting.label }}</span>
    <div v-if="setting.key === 'sensors'" class="stack tight">
      <div v-for="(_, index) in values" :key="index" class="row list">
        <SensorList :path="[...path, index]" :label="`Sensor list ${index + 1}`" />
        <UiButton variant="ghost" @click="form.set(path, values.toSpliced(index, 1))"
          >Remove list {{ index + 1 }}</UiButton
        >
      </div>
      <div class="row">
        <UiButton small :icon="Plus" @click="form.set(path, [...values, values.at(-1) ?? []])"
          >Add a list of sensors</UiButton
        >
        <p class="field-error">{{ form.ownError(path) }}</p>
      </div>
    </div>
    <TextField
      v-else
      v-model="text"
      :label="`Values of ${setting.label}`"
      hide-label
      placeholder="The values to try"
      :help="setting.choices ? undefined : GRID_HELP"
      :error="form.error(path)"
      @update:model-value="form.set(path, readGridValues($event))"
    />
    <UiButton variant="ghost" :icon="X" :label="`Stop varying ${setting.label}`" @click="$emit('remove')" />
  </div>
</template>

<style scoped>
.axis {
  display: grid;
  grid-template-columns: 150px minmax(0, 1fr) auto;
  gap: var(--space-2);
}
.list {
  align-items: start;
}
span {
  line-height: var(--control);
}
</style>
