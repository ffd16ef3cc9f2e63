<script setup lang="ts">
import { FileSpreadsheet, MapPinPlus, Radar, Spline, Trash2 } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Point } from '../../core/charts/parts.ts';
import { formatCount } from '../../core/format.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { useForm } from '../editor/form.ts';
import { aboutFile, TABLE_ENDINGS } from '../frame/opening.ts';
import { host } from '../host/index.ts';
import { attempt, call } from '../state/index.ts';
import { SelectField, UiButton } from '../ui/index.ts';
import { withoutRoute, withRadarAdded, withRouteAdded, withRoutes, withWaypointAdded } from './edits.ts';
import {
  hasTooManyWaypoints,
  markersOf,
  MOST_MARKERS,
  waypointId,
  withMarkerAt,
  withoutMarker,
  type Marker,
} from './markers.ts';
import PickedFields from './PickedFields.vue';
import { sceneOf, sensorListsOf } from './scene.ts';
import SceneMap from './SceneMap.vue';

const form = useForm();
const map = useTemplateRef('map');
const file = computed(() => form.get([]));

const only = ref<number | null>(null);
const lists = computed(() => [
  { value: null, label: 'All designs' },
  ...sensorListsOf(file.value).map(({ label }, index) => ({ value: index, label })),
]);
watch(lists, ({ length }) => only.value !== null && only.value >= length - 1 && (only.value = null));

const saved = computed(() => sceneOf(file.value, only.value));
// A drag changes the file once, when it ends.
const dragged = shallowRef<unknown>();
const scene = computed(() => (dragged.value ? sceneOf(dragged.value, only.value) : saved.value));
const markers = computed(() => markersOf(scene.value));
const pickedId = ref<string | null>(null);
const picked = computed(() => markers.value.find(({ id }) => id === pickedId.value));
const choices = computed(() => [
  { value: null, label: 'Nothing picked' },
  ...markers.value.map(({ id, label }) => ({ value: id, label })),
]);

const tableFault = ref<string>();
watch(file, () => (tableFault.value = undefined));
const fault = computed(() => {
  const named = form.get(scene.value.routesPath);
  if (typeof named === 'string' && !tableFault.value)
    return `The routes are in ${named}. Load that table to use them.`;
  return tableFault.value ?? form.error(scene.value.routesPath);
});

async function apply(next: unknown, pick?: () => string | null): Promise<void> {
  form.set([], next);
  await nextTick();
  if (pick) await map.value!.focus(pick());
}

const moved = (marker: Marker, place: Point): unknown => withMarkerAt(file.value, saved.value, marker, place);

function addRadar(place?: Point): Promise<void> {
  const known = new Set(markers.value.map(({ id }) => id));
  return apply(
    withRadarAdded(file.value, scene.value, place),
    () => markers.value.find(({ id }) => !known.has(id))?.id ?? null,
  );
}

function addRoute(): Promise<void> {
  return apply(withRouteAdded(file.value, scene.value), () => waypointId(scene.value.routes.length - 1, 1));
}

/** After the picked waypoint; with none picked, a radar. */
function add(place?: Point): Promise<void> {
  if (picked.value?.kind !== 'waypoint') return addRadar(place);
  const { target, index } = picked.value;
  return apply(withWaypointAdded(file.value, scene.value, target, index, place), () =>
    waypointId(target, index + 1),
  );
}

function remove(marker: Marker): Promise<void> {
  const stays = marker.kind === 'waypoint' && scene.value.routes[marker.target].length > 2;
  const next = stays ? waypointId(marker.target, Math.max(0, marker.index - 1)) : null;
  return apply(withoutMarker(file.value, scene.value, marker), () => next);
}

async function loadTable(): Promise<void> {
  const chosen = await attempt(() => host.chooseFile(TABLE_ENDINGS));
  if (!chosen) return;
  try {
    await apply(withRoutes(file.value, scene.value, await call('track.routes', { file: chosen.path })));
    map.value!.fit();
  } catch (error) {
    tableFault.value = aboutFile(error, chosen);
  }
}
</script>

<template>
  <div class="stack" :data-path="formatPath(scene.routesPath)">
    <div class="row">
      <UiButton :icon="Radar" @click="addRadar()">Add a radar</UiButton>
      <UiButton :icon="Spline" @click="addRoute">{{
        scene.courses.length > 0 ? 'Give the targets routes' : 'Add a route'
      }}</UiButton>
      <UiButton :icon="FileSpreadsheet" title="With the columns target, time, x and y" @click="loadTable"
        >Load routes…</UiButton
      >
      <span class="spacer" />
      <SelectField
        v-if="lists.length > 2"
        v-model="only"
        class="designs"
        label="Radars of"
        hide-label
        :options="lists"
      />
    </div>
    <p v-if="fault" class="field-error" role="alert">{{ fault }}</p>
    <SceneMap
      ref="map"
      v-model="pickedId"
      :scene="scene"
      :markers="markers"
      @preview="(marker, place) => (dragged = place && moved(marker, place))"
      @move="(marker, place) => apply(moved(marker, place))"
      @remove="remove"
      @add="add"
    />
    <p
      v-for="{ label } in scene.radars.filter(({ tried }) => tried.length > 0)"
      :key="label"
      class="field-help"
    >
      The designs try {{ label.toLowerCase() }} at each of its dots.
    </p>
    <p v-if="hasTooManyWaypoints(scene)" class="field-help">
      Routes of over {{ formatCount(MOST_MARKERS) }} waypoints are changed in their table.
    </p>
    <div v-if="markers.length > 0" class="row">
      <SelectField v-model="pickedId" label="Picked on the map" hide-label :options="choices" />
      <UiButton v-if="picked?.kind === 'waypoint'" :icon="MapPinPlus" @click="add()"
        >Add a waypoint after it</UiButton
      >
      <UiButton v-if="picked" :icon="Trash2" @click="remove(picked)">Remove it</UiButton>
      <UiButton
        v-if="picked?.kind === 'waypoint'"
        variant="ghost"
        @click="apply(withoutRoute(file, scene, picked.target), () => null)"
        >Remove its route</UiButton
      >
    </div>
    <PickedFields v-if="picked" :key="picked.id" :scene="scene" :marker="picked" />
    <p class="field-help">
      Drag a radar or a waypoint, or move it with the arrow keys; Shift takes longer steps. Page Up and Page
      Down go along a route. A double click adds
      {{ picked?.kind === 'waypoint' ? 'a waypoint after the picked one' : 'a radar' }}.
    </p>
  </div>
</template>

<style scoped>
.designs {
  max-width: 240px;
}
</style>
