<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../core/format.ts';
import { provideForm, useForm } from '../editor/form.ts';
import { valueAt } from '../editor/paths.ts';
import { withRadar } from './edits.ts';
import { sensorFailures } from './failures.ts';
import ListedNumber from './ListedNumber.vue';
import type { Marker } from './markers.ts';
import RadarFields from './RadarFields.vue';
import type { Scene } from './scene.ts';

/** The numbers of the radar or waypoint that is picked on the map. */
const props = defineProps<{ scene: Scene; marker: Marker }>();

const outer = useForm();
const at = computed(() => {
  const { marker, scene } = props;
  return marker.kind === 'radar' ? marker.of.paths[0] : [...scene.routesPath, marker.target, marker.index];
});

// What is typed for a radar goes to every design that has it.
provideForm({
  read: () => outer.get([]),
  write(next, changed) {
    const { marker } = props;
    if (marker.kind === 'waypoint' || marker.of.paths.length === 1)
      outer.set(changed, valueAt(next, changed));
    else outer.set([], withRadar(outer.get([]), marker.of, valueAt(next, at.value)));
  },
  failures: () => sensorFailures(outer, at.value, at.value),
});

const speed = computed(() => {
  const { marker, scene } = props;
  if (marker.kind === 'radar') return undefined;
  const [from, to] = [marker.index - 1, marker.index].map((index) => scene.routes[marker.target][index]);
  if (!from || !to || to[0] <= from[0]) return undefined;
  return `It arrives at a speed of ${formatNumber(Math.hypot(to[1] - from[1], to[2] - from[2]) / (to[0] - from[0]), 3)}.`;
});
</script>

<template>
  <RadarFields v-if="marker.kind === 'radar'" :at="at" :unplaced="marker.of.tried.length > 0" />
  <div v-else class="fields">
    <ListedNumber :path="[...at, 1]" label="x" />
    <ListedNumber :path="[...at, 2]" label="y" />
    <ListedNumber :path="[...at, 0]" label="Time" :help="speed" />
  </div>
</template>
