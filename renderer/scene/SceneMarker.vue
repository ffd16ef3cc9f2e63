<script setup lang="ts">
import type { Point } from '../../core/charts/parts.ts';
import { RADAR_SHAPE } from '../../core/charts/scene.ts';
import { placeName } from '../../core/describe/tracker.ts';
import type { Marker } from './markers.ts';

defineProps<{ marker: Marker; pixels: Point; picked: boolean; named: boolean }>();
</script>

<template>
  <g
    :class="['marker', { picked }]"
    role="button"
    :aria-label="`${marker.label} at ${placeName(marker.place!)}`"
    :aria-pressed="picked"
    :data-marker="marker.id"
    :transform="`translate(${pixels})`"
  >
    <circle class="halo" r="13" />
    <path v-if="marker.kind === 'radar'" :d="RADAR_SHAPE" transform="scale(1.4)" :fill="marker.color" />
    <circle v-else :class="['waypoint', { first: marker.index === 0 }]" r="4.5" />
    <text v-if="named" y="-17">{{
      marker.kind === 'radar' ? marker.label : `Route ${marker.target + 1}`
    }}</text>
  </g>
</template>

<style scoped>
.marker {
  outline: none;
  cursor: move;
}
.halo {
  fill: transparent;
}
.marker:hover .halo,
.picked .halo {
  fill: var(--accent-soft);
  fill-opacity: 0.7;
  stroke: var(--accent);
}
.marker:focus-visible .halo {
  stroke-width: 2.5;
}
.waypoint {
  fill: var(--surface);
  stroke: var(--text);
  stroke-width: 1.5;
}
.first {
  fill: var(--text);
}
text {
  fill: var(--text);
  font-size: 12px;
  paint-order: stroke;
  pointer-events: none;
  stroke: var(--surface);
  stroke-width: 3;
  text-anchor: middle;
}
</style>
