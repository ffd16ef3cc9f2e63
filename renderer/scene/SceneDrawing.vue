<script setup lang="ts">
import { computed } from 'vue';
import { thin, type Point } from '../../core/charts/parts.ts';
import { formatNumber } from '../../core/format.ts';
import { outlineOf, type ErrorEllipse } from './ellipses.ts';
import type { Marker } from './markers.ts';
import { linesOf, type Scene } from './scene.ts';
import { lineThrough, ticksOf, toPixels, type View } from './view.ts';

/** All of the map that cannot be picked. */
const props = defineProps<{
  scene: Scene;
  view: View;
  radars: { marker: Marker & { kind: 'radar' }; ellipses: ErrorEllipse[] }[];
  magnification: number;
}>();

const MOST_POINTS = 5000;
/** A label nearer to a corner would be cut off, or meet those of the other axis. */
const CORNER = 44;

const through = (points: Point[]): string => lineThrough(props.view, points);
const lines = computed(() => {
  const all = linesOf(props.scene);
  return all.map((line) => through(thin(line, 1 + Math.ceil(MOST_POINTS / all.length)))).join('');
});
const drawn = computed(() =>
  props.radars.map(({ marker: { id, color, place, of }, ellipses }) => ({
    id,
    color,
    outlines: ellipses.map((ellipse) => through(outlineOf(ellipse, props.magnification))).join(''),
    // A line of no length with round ends is a dot.
    dots: thin(of.tried, MOST_POINTS)
      .map((tried) => `${through([tried])}h0`)
      .join(''),
    center: place && toPixels(props.view, place),
    reach: (of.radar?.maxRange ?? 0) / props.view.unitsAPixel,
  })),
);
</script>

<template>
  <g aria-hidden="true">
    <template v-for="{ value, pixel } in ticksOf(view, 0)" :key="value">
      <path class="grid" :d="`M${pixel} 0V${view.height}`" />
      <text v-if="pixel > CORNER && pixel < view.width - CORNER" :x="pixel + 4" :y="view.height - 6">{{
        formatNumber(value, 10)
      }}</text>
    </template>
    <template v-for="{ value, pixel } in ticksOf(view, 1)" :key="value">
      <path class="grid" :d="`M0 ${pixel}H${view.width}`" />
      <text v-if="pixel > 16 && pixel < view.height - 20" x="6" :y="pixel - 4">{{
        formatNumber(value, 10)
      }}</text>
    </template>
    <g v-for="{ id, color, outlines, dots, center, reach } in drawn" :key="id" :style="{ color }">
      <circle v-if="center && reach" class="reach" :cx="center[0]" :cy="center[1]" :r="reach" />
      <path class="tried" :d="dots" />
      <path class="ellipses" :d="outlines" />
    </g>
    <path :class="['routes', { nominal: scene.courses.length > 0 }]" :d="lines" />
  </g>
</template>

<style scoped>
.grid {
  stroke: var(--border);
}
text {
  fill: var(--muted);
  font-size: 11px;
}
.reach {
  fill: currentcolor;
  fill-opacity: 0.04;
  stroke: currentcolor;
  stroke-dasharray: 5 4;
}
.tried {
  stroke: currentcolor;
  stroke-linecap: round;
  stroke-opacity: 0.6;
  stroke-width: 4;
}
.ellipses {
  fill: currentcolor;
  fill-opacity: 0.15;
  stroke: currentcolor;
  stroke-width: 1.25;
}
.routes {
  fill: none;
  stroke: var(--text);
  stroke-width: 1.5;
}
.nominal {
  stroke-dasharray: 6 4;
}
</style>
