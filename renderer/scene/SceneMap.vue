<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, nextTick, onMounted, onScopeDispose, shallowRef, useTemplateRef, watch } from 'vue';
import type { Point } from '../../core/charts/parts.ts';
import { formatCount } from '../../core/format.ts';
import { UiButton } from '../ui/index.ts';
import { ellipsesOf, magnificationOf } from './ellipses.ts';
import { followDrag, placeUnder, shifted, stepped } from './gestures.ts';
import { waypointId, type Marker } from './markers.ts';
import { pointsOf, type Scene } from './scene.ts';
import SceneDrawing from './SceneDrawing.vue';
import SceneMarker from './SceneMarker.vue';
import { isInSight, toPixels, viewOf } from './view.ts';

const props = defineProps<{ scene: Scene; markers: Marker[] }>();
const picked = defineModel<string | null>({ required: true });
const emit = defineEmits<{
  /** While it is dragged, and with null once it no longer is. */
  preview: [marker: Marker, place: Point | null];
  move: [marker: Marker, place: Point];
  remove: [marker: Marker];
  add: [place: Point];
}>();

const HEIGHT = 420;
/** With more radars, only the picked one shows its name and its ellipses. */
const MOST_DETAILED = 6;

const frame = useTemplateRef('frame');
const width = shallowRef(1);
const whole = computed(() => viewOf(pointsOf(props.scene), width.value, HEIGHT));
// It holds still through edits, so that a thing stays where it was dropped.
const view = shallowRef(whole.value);
const fit = (): void => void (view.value = whole.value);
const zoom = (factor: number): void =>
  void (view.value = { ...view.value, unitsAPixel: view.value.unitsAPixel / factor });
const resizing = new ResizeObserver(() => (width.value = frame.value?.clientWidth || width.value));
onMounted(() => resizing.observe(frame.value!));
onScopeDispose(() => resizing.disconnect());

const placed = computed(() => props.markers.filter(({ place }) => place));
const current = computed(() => props.markers.find(({ id }) => id === picked.value));
let isDragging = false;
// No edit on the map changes the scene so much: it is another file, or the window's size.
watch(whole, (now, before) => {
  const isRescaled = Math.abs(Math.log2(now.unitsAPixel / before.unitsAPixel)) > 1;
  if (!isDragging && (now.width !== before.width || isRescaled || !isInSight(before, now.center))) fit();
});
watch(
  () => String(current.value?.place),
  () => current.value?.place && !isDragging && !isInSight(view.value, current.value.place) && fit(),
);

const isDetailed = (marker: Marker): boolean =>
  props.scene.radars.length <= MOST_DETAILED || marker === current.value;
const radars = computed(() => {
  const routes = [
    ...props.scene.routes.map((route) => route.filter((each) => each !== null)),
    ...props.scene.courses,
  ];
  return props.markers
    .filter((marker) => marker.kind === 'radar')
    .map((marker) => ({
      marker,
      ellipses:
        marker.place && marker.of.radar && isDetailed(marker) ? ellipsesOf(marker.of.radar, routes) : [],
    }));
});
const ellipses = computed(() => radars.value.flatMap((radar) => radar.ellipses));
const magnification = computed((before?: number): number =>
  before && isDragging ? before : magnificationOf(ellipses.value, view.value.unitsAPixel),
);

/** A route is one stop for the Tab key: its picked waypoint, or else its first. */
function isStop(marker: Marker): boolean {
  if (marker.kind === 'radar') return true;
  const isOnIt = current.value?.kind === 'waypoint' && current.value.target === marker.target;
  return isOnIt ? marker === current.value : marker.index === 0;
}

async function focus(id: string | null): Promise<void> {
  picked.value = id;
  await nextTick();
  frame.value?.querySelector<SVGElement>(id === null ? 'svg' : `[data-marker="${id}"]`)?.focus();
}

function grab(marker: Marker, event: PointerEvent): void {
  const to = (shift: Point): Point => shifted(view.value, marker.place!, shift);
  isDragging = true;
  followDrag(
    event,
    view.value,
    (shift) => emit('preview', marker, to(shift)),
    (shift) => {
      isDragging = false;
      emit('preview', marker, null);
      if (shift) emit('move', marker, to(shift));
    },
  );
}

function pan(event: PointerEvent): void {
  const start = view.value;
  followDrag(
    event,
    start,
    ([x, y]) => (view.value = { ...start, center: [start.center[0] - x, start.center[1] - y] }),
  );
}

function press(marker: Marker, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const place = stepped(view.value, marker.place!, event);
  const turn = { PageUp: -1, PageDown: 1 }[event.key];
  if (place) emit('move', marker, place);
  else if (event.key === 'Delete' || event.key === 'Backspace') emit('remove', marker);
  else if (turn && marker.kind === 'waypoint') {
    const id = waypointId(marker.target, marker.index + turn);
    if (placed.value.some((other) => other.id === id)) void focus(id);
  } else return;
  event.preventDefault();
}

defineExpose({ fit, focus });
</script>

<template>
  <div class="stack tight">
    <div ref="frame" class="frame">
      <svg
        role="group"
        aria-label="Map of the scene"
        tabindex="-1"
        :height="HEIGHT"
        @pointerdown.left="pan"
        @dblclick="emit('add', placeUnder(view, $event))"
      >
        <SceneDrawing :scene="scene" :view="view" :radars="radars" :magnification="magnification" />
        <SceneMarker
          v-for="marker in placed"
          :key="marker.id"
          :marker="marker"
          :pixels="toPixels(view, marker.place!)"
          :picked="marker === current"
          :named="marker.kind === 'radar' ? isDetailed(marker) : marker.index === 0"
          :tabindex="isStop(marker) ? 0 : -1"
          @focus="picked = marker.id"
          @pointerdown.left.stop="grab(marker, $event)"
          @dblclick.stop
          @keydown="press(marker, $event)"
        />
      </svg>
      <div class="row zoom">
        <UiButton small :icon="ZoomIn" label="Zoom in" @click="zoom(1.5)" />
        <UiButton small :icon="ZoomOut" label="Zoom out" @click="zoom(1 / 1.5)" />
        <UiButton small :icon="Maximize" label="Show the whole scene" @click="fit" />
      </div>
    </div>
    <p v-if="ellipses.length > 0" class="field-help">
      Each ellipse is one standard deviation of a radar’s measurement there{{
        magnification > 1 ? `, magnified ${formatCount(magnification)} times` : ''
      }}.
    </p>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  overflow: hidden;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
}
.frame > svg {
  display: block;
  width: 100%;
  outline: none;
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.zoom {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
  gap: var(--space-1);
}
</style>
