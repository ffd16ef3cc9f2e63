<script setup lang="ts">
import { computed } from 'vue';
import { BAD_INPUT } from '../../core/errors.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import { newRadar } from '../scene/edits.ts';
import { sensorFailures } from '../scene/failures.ts';
import RadarFields from '../scene/RadarFields.vue';
import { sceneOf } from '../scene/scene.ts';
import { UiButton, UiDialog, UiSegmented } from '../ui/index.ts';
import { provideForm, useForm } from './form.ts';
import { fieldsOr, type Steps } from './paths.ts';
import SettingField from './SettingField.vue';
import { DETECTION, EVERY } from './settings.ts';
import SpreadField from './SpreadField.vue';

const props = defineProps<{ path: Steps; title: string }>();
defineEmits<{ close: [] }>();

const KINDS = [
  { value: 'cartesian', label: 'Measures x and y' },
  { value: 'radar', label: 'Radar' },
];

const outer = useForm();
const isLong = computed(() => isObject(outer.get(props.path)));

// Switching back brings back what was typed.
const shelf: Record<string, unknown> = {};
const kind = computed({
  get: () => (outer.get([...props.path, 'kind']) === 'radar' ? 'radar' : 'cartesian'),
  set(next) {
    shelf[kind.value] = outer.get(props.path);
    const variance = Number(outer.get([...props.path, 'rangeSigma'])) ** 2 || 1;
    outer.set(props.path, shelf[next] ?? (next === 'radar' ? newRadar(sceneOf(outer.get([]))) : variance));
  },
});

// The fields always see the long form, {noise, …}; the file gets the short one while that says it all.
provideForm({
  read: () => (isLong.value ? outer.get(props.path) : { noise: outer.get(props.path) }),
  write(next) {
    const { noise, ...others } = fieldsOr(next);
    outer.set(props.path, Object.keys(others).length > 0 ? next : noise);
  },
  failures() {
    if (isLong.value) return sensorFailures(outer, props.path, []);
    const message = outer.error(props.path);
    return message ? [{ code: BAD_INPUT, message, path: 'noise' }] : [];
  },
});
</script>

<template>
  <UiDialog
    open
    :title="title"
    description="Changes apply as you type."
    @update:open="$emit('close')"
    @submit="$emit('close')"
  >
    <UiSegmented v-model="kind" label="Kind of sensor" :options="KINDS" />
    <RadarFields v-if="kind === 'radar'" :at="[]" />
    <template v-else>
      <SpreadField :path="['noise']" label="Measurement noise" :axes="['x', 'y']" need="definite" />
      <div class="fields">
        <SettingField
          v-for="setting in DETECTION"
          :key="setting.key"
          :at="[]"
          :setting="setting"
          fallback="As the design"
        />
        <SettingField :at="[]" :setting="EVERY" :fallback="1" />
      </div>
    </template>
    <template #footer><UiButton type="submit" variant="primary">Done</UiButton></template>
  </UiDialog>
</template>
