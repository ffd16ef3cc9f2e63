<script setup lang="ts">
import { GripVertical, Plus, SlidersHorizontal, X } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { placeName } from '../../core/describe/tracker.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { isPlacedByDesigns, radarOf } from '../scene/scene.ts';
import { NumberField, UiButton } from '../ui/index.ts';
import { sensorLabel } from './designs.ts';
import { useForm } from './form.ts';
import { listOr, moved, type Steps } from './paths.ts';
import SensorDialog from './SensorDialog.vue';

const props = defineProps<{ path: Steps; label: string }>();

const FIRST_VARIANCE = 0.1;

const form = useForm();
const root = useTemplateRef('root');
const sensors = computed(() => listOr(form.get(props.path)));
const isPlain = (sensor: unknown): boolean => typeof sensor !== 'object' || sensor === null;
const chipOf = (sensor: unknown, index: number): string => {
  const radar = radarOf(sensor);
  if (!radar) return sensorLabel(sensor);
  return `Radar at ${isPlacedByDesigns(form.get([]), index) ? 'each place' : placeName(radar.position)}`;
};
const error = computed(() => {
  const faulty = sensors.value.findIndex((_, index) => form.error([...props.path, index]));
  if (faulty < 0) return form.error(props.path);
  return `Sensor ${faulty + 1}: ${form.error([...props.path, faulty])}`;
});

const editing = ref<number>();
const dragged = ref<number>();
const target = ref<number>();
const announcement = ref('');

async function change(next: unknown[], place: number, control: string): Promise<void> {
  form.set(props.path, next);
  await nextTick();
  const chip = root.value!.querySelectorAll('.sensor')[place];
  (chip?.querySelector<HTMLElement>(control) ??
    chip?.querySelector('button') ??
    root.value!.querySelector<HTMLElement>('.add'))!.focus();
}

function move(from: number, to: number): void {
  if (to === from || to < 0 || to >= sensors.value.length) return;
  announcement.value = `Moved to place ${to + 1} of ${sensors.value.length}.`;
  void change(moved(sensors.value, from, to), to, '.grip');
}

function startDrag(event: DragEvent, index: number): void {
  dragged.value = index;
  event.dataTransfer!.setData('application/x-sensor', String(index));
  event.dataTransfer!.setDragImage((event.target as Element).closest('.sensor')!, 10, 16);
}

function dragOver(event: DragEvent, index: number): void {
  if (dragged.value === undefined) return;
  event.preventDefault();
  target.value = index;
}

function drop(event: DragEvent, index: number): void {
  if (dragged.value === undefined) return;
  event.preventDefault();
  move(dragged.value, index);
}
</script>

<template>
  <div ref="root" role="group" :aria-label="label" :data-path="formatPath(path)">
    <div class="sensors">
      <div
        v-for="(sensor, index) in sensors"
        :key="index"
        :class="[
          'sensor',
          {
            faulty: form.error([...path, index]),
            dragged: dragged === index,
            target: target === index && dragged !== index,
          },
        ]"
        :data-path="formatPath([...path, index])"
        @dragover="dragOver($event, index)"
        @drop="drop($event, index)"
      >
        <span
          class="tool grip"
          role="button"
          tabindex="0"
          draggable="true"
          :aria-label="`Move sensor ${index + 1} with the arrow keys`"
          title="Drag, or press ← or →, to change the order"
          @dragstart="startDrag($event, index)"
          @dragend="dragged = target = undefined"
          @keydown.left.prevent="move(index, index - 1)"
          @keydown.right.prevent="move(index, index + 1)"
        >
          <GripVertical :size="14" />
        </span>
        <NumberField
          v-if="isPlain(sensor)"
          :label="`Variance of sensor ${index + 1}`"
          hide-label
          :model-value="sensor"
          :error="form.error([...path, index])"
          @entry="form.set([...path, index], $event)"
        />
        <span v-else class="summary truncate" :title="sensorLabel(sensor)">{{ chipOf(sensor, index) }}</span>
        <button
          type="button"
          class="tool"
          :aria-label="`Details of sensor ${index + 1}`"
          title="Radar or covariance, detection and clutter"
          @click="editing = index"
        >
          <SlidersHorizontal :size="13" />
        </button>
        <button
          type="button"
          class="tool"
          :aria-label="`Remove sensor ${index + 1}`"
          title="Remove"
          @click="change(sensors.toSpliced(index, 1), index, '.grip')"
        >
          <X :size="13" />
        </button>
      </div>
      <UiButton
        class="add"
        variant="ghost"
        :icon="Plus"
        label="Add a sensor"
        @click="change([...sensors, sensors.at(-1) ?? FIRST_VARIANCE], sensors.length, 'input')"
      />
    </div>
    <p v-if="error" class="field-error">{{ error }}</p>
    <span class="visually-hidden" aria-live="polite">{{ announcement }}</span>
    <SensorDialog
      v-if="editing !== undefined"
      :path="[...path, editing]"
      :title="`Sensor ${editing + 1}`"
      @close="editing = undefined"
    />
  </div>
</template>

<style scoped>
.sensors {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
.sensor {
  display: flex;
  align-items: center;
  max-width: 100%;
  height: var(--control);
  padding: 0 2px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
}
.faulty {
  border-color: var(--bad);
}
.dragged {
  opacity: 0.4;
}
.target {
  outline: 2px dashed var(--accent);
}
.sensor :deep(input) {
  width: auto;
  min-width: 38px;
  max-width: 110px;
  height: 26px;
  padding: 0 2px;
  border: 0;
  field-sizing: content;
}
/* The list gives the reason below the sensors, where it has room. */
.sensor :deep(.field-error) {
  display: none;
}
.summary {
  min-width: 0;
  max-width: 260px;
  padding: 0 2px;
}
.tool {
  display: grid;
  flex: none;
  place-items: center;
  width: 20px;
  height: 26px;
  padding: 0;
  border: 0;
  border-radius: 4px;
  outline-offset: -1px;
  background: none;
  color: var(--muted);
  cursor: pointer;
}
.tool:hover {
  background: var(--hover);
  color: var(--text);
}
.grip {
  cursor: grab;
}
.field-error {
  margin-top: var(--space-1);
}
</style>
