<script setup lang="ts">
import { use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import VChart from 'vue-echarts';
import type { Chart } from '../../core/charts/chart.ts';
import { withFont } from '../../core/charts/engine.ts';
import { inTurn } from './turns.ts';

use([CanvasRenderer]);

const props = defineProps<{ chart: Chart; stretch?: boolean }>();
/** Measured here, for whoever draws the chart. */
const width = defineModel<number>('width', { required: true });

const frame = useTemplateRef('frame');
const plot = useTemplateRef('plot');
const height = ref(0);
/** Starting ECharts waits its turn too, so that the click which opens a page of charts is answered first. */
const isStarted = ref(false);
const isDrawn = ref(false);
const isBroken = ref(false);
let isStale = true;
let isInSight = true;

/** What the user switched off in the legend stays off as the chart changes. */
let selected: Record<string, boolean> = {};
function rememberLegend(event: unknown): void {
  selected = (event as { selected: typeof selected }).selected;
}

/** Where the pointer rests on the plot. A new option ends the tooltip, which must outlast a live chart's repaints. */
const pointer = shallowRef<{ x: number; y: number }>();

function paint(): void {
  if (!plot.value?.chart || !frame.value || width.value === 0) return;
  const option = withFont(props.chart, getComputedStyle(frame.value).fontFamily);
  const size = { width: width.value, height: props.stretch ? height.value : props.chart.height };
  try {
    if (plot.value.getWidth() !== size.width || plot.value.getHeight() !== size.height)
      plot.value.resize(size);
    plot.value.setOption(
      { ...option, ...(option.legend && { legend: { ...option.legend, selected } }) },
      { notMerge: true },
    );
    if (pointer.value) plot.value.dispatchAction({ type: 'showTip', ...pointer.value });
    isBroken.value = false;
  } catch {
    // ECharts refuses some axes, such as one finer than its 20 decimals. The summary then stands in.
    isBroken.value = true;
  }
  isDrawn.value = true;
  isStale = false;
}

/** A chart that is scrolled out of sight catches up when it comes back. */
function repaint(): void {
  isStale = true;
  if (isInSight || !isDrawn.value) inTurn(paint);
}

const sizes = new ResizeObserver(([{ contentRect }]) => {
  // On a hidden tab it keeps its picture.
  if (contentRect.width === 0) return;
  width.value = Math.floor(contentRect.width);
  height.value = Math.floor(contentRect.height);
});
const sight = new IntersectionObserver((entries) => {
  isInSight = entries.at(-1)!.isIntersecting;
  if (isStale) repaint();
});
onMounted(() => {
  for (const observer of [sizes, sight]) observer.observe(frame.value!);
  inTurn(() => (isStarted.value = true));
});
onBeforeUnmount(() => {
  for (const observer of [sizes, sight]) observer.disconnect();
  // A heat map paints over several frames, and only a new picture calls off the rest. Disposing does not.
  if (plot.value?.chart) plot.value.clear();
});
watch([() => props.chart, width, height, () => plot.value?.chart], repaint, { flush: 'post' });
// A canvas does not redraw its text when a font arrives.
if (document.fonts.status === 'loading') void document.fonts.ready.then(repaint);
</script>

<template>
  <div
    ref="frame"
    :class="['frame', { stretch }]"
    :style="{ minHeight: `${chart.height}px` }"
    role="img"
    :aria-label="chart.summary"
    :aria-busy="!isDrawn"
    @pointermove="pointer = { x: $event.offsetX, y: $event.offsetY }"
    @pointerleave="pointer = undefined"
  >
    <VChart
      v-if="isStarted"
      v-show="!isBroken"
      ref="plot"
      class="plot"
      manual-update
      @legendselectchanged="rememberLegend"
    />
    <p v-if="isBroken" class="muted">These values cannot be drawn. {{ chart.summary }}</p>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  overflow: hidden;
}
.stretch {
  flex: 1;
}
.plot {
  position: absolute;
  inset: 0;
}
.frame :deep(.chart-tip) {
  max-width: min(380px, 90%);
  font-family: var(--font) !important;
  overflow-wrap: anywhere;
  white-space: normal !important;
  width: max-content;
}
.frame :deep(.chart-tip table) {
  width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}
.frame :deep(.chart-tip th) {
  padding: 0 var(--space-4) 0 0;
  color: var(--muted);
  font-weight: 400;
  text-align: left;
  overflow-wrap: normal;
}
.frame :deep(.chart-tip td) {
  text-align: right;
}
</style>
