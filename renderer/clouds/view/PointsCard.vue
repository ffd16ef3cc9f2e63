<script setup lang="ts">
import { computed } from 'vue';
import type { Chart, Look } from '../../../core/charts/chart.ts';
import { histogramChart, scatterChart } from '../../../core/charts/cloud-points.ts';
import { spaceChart } from '../../../core/charts/cloud-space.ts';
import type { Bounds } from '../../../core/charts/plane.ts';
import ChartCard from '../../charts/ChartCard.vue';
import { heightBelow } from '../../charts/room.ts';
import type { Answer } from '../../results/answer.ts';
import { UiCard, UiState } from '../../ui/index.ts';
import type { OpenCloud, Projection, View } from './projection.ts';
import TurnControls from './TurnControls.vue';

const DEGREES_A_PIXEL = 0.5;
const PLOT_TOP = 400;

/** The slots stand beside the title and above the plot. `title`, `bounds` and `colour` are for a cloud that stands beside another. */
const props = defineProps<{
  cloud: OpenCloud;
  answer: Answer<View>;
  projection: Projection;
  title?: string;
  bounds?: Bounds;
  colour?: number;
}>();
const { viewpoint, zoom, equalScales } = props.projection;
const view = computed(() => props.answer.value.value);
const isSpace = computed(() => view.value?.shown.axes.length === 3);

function draw(look: Look): Chart {
  const { cloud, bounds, title, colour = 0 } = props;
  const { shown, outline } = view.value!;
  const height = Math.min(look.width, heightBelow(PLOT_TOP));
  const settings = { height, bounds, equalScales: equalScales.value, color: look.palette.series[colour] };
  let chart: Chart;
  if (isSpace.value)
    chart = spaceChart(cloud, shown, outline, look, {
      ...settings,
      viewpoint: viewpoint.value,
      zoom: zoom.value,
    });
  else
    chart =
      shown.axes.length === 2
        ? scatterChart(cloud, shown, outline, look, settings)
        : histogramChart(cloud, shown, look, settings);
  return { ...chart, title: title ?? chart.title };
}

let grip: { x: number; y: number; turn: number; tilt: number } | undefined;

function grab(event: PointerEvent): void {
  if (!isSpace.value || event.button !== 0 || !(event.target as Element).closest('[role="img"]')) return;
  grip = { x: event.clientX, y: event.clientY, ...viewpoint.value };
  (event.target as Element).setPointerCapture(event.pointerId);
}

function drag({ clientX, clientY }: PointerEvent): void {
  if (!grip) return;
  const turn = grip.turn - (clientX - grip.x) * DEGREES_A_PIXEL;
  const tilt = grip.tilt + (clientY - grip.y) * DEGREES_A_PIXEL;
  viewpoint.value = { turn: turn - 360 * Math.round(turn / 360), tilt: Math.max(-90, Math.min(90, tilt)) };
}
</script>

<template>
  <ChartCard
    v-if="view && !answer.failure.value"
    :class="{ space: isSpace, stale: answer.busy.value }"
    :draw="draw"
    @pointerdown="grab"
    @pointermove="drag"
    @lostpointercapture="grip = undefined"
  >
    <template #actions><slot name="actions" /></template>
    <template #above><slot /></template>
    <template #below><TurnControls v-if="isSpace" :projection="projection" /></template>
  </ChartCard>
  <UiCard v-else class="waiting">
    <UiState
      v-if="answer.failure.value"
      kind="failed"
      title="The points cannot be shown"
      :message="answer.failure.value.message"
    />
    <UiState v-else kind="busy" title="Fetching the points…" />
  </UiCard>
</template>

<style scoped>
.space :deep([role='img']),
.space :deep([role='img'] *) {
  cursor: grab !important;
  touch-action: none;
}

.stale :deep([role='img']) {
  opacity: 0.5;
  transition: opacity 0.1s 0.2s;
}

.waiting {
  min-height: 440px;
}
</style>
