<script setup lang="ts">
import { FileImage, ImageDown, Spline } from '@lucide/vue';
import { use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue';
import VChart from 'vue-echarts';
import type { Drawing } from '../../core/charts/chart.ts';
import { withFont } from '../../core/charts/engine.ts';
import { palette } from '../state/index.ts';
import { UiButton, UiCard, UiMenu } from '../ui/index.ts';
import { saveChart } from './save.ts';
import { inTurn } from './turns.ts';

use([CanvasRenderer]);

/** Slots: `actions` beside the title, `above` and `below` the plot. */
const props = defineProps<{
  /** It is drawn again whenever anything reactive that it reads changes. */
  draw: Drawing;
  /** Lets the plot grow to the height of the cards beside it. Not for equal axis scales. */
  stretch?: boolean;
}>();

const frame = useTemplateRef('frame');
const plot = useTemplateRef('plot');
const width = ref(0);
const height = ref(0);
const chart = computed(() => props.draw({ palette: palette.value, width: width.value || 640 }));
const isDrawn = ref(false);
const isBroken = ref(false);

/** What the user switched off in the legend stays off as the chart changes. */
let selected: Record<string, boolean> = {};
function rememberLegend(event: unknown): void {
  selected = (event as { selected: typeof selected }).selected;
}

function paint(): void {
  if (!plot.value?.chart || !frame.value || width.value === 0) return;
  const option = withFont(chart.value, getComputedStyle(frame.value).fontFamily);
  const size = { width: width.value, height: props.stretch ? height.value : chart.value.height };
  try {
    if (plot.value.getWidth() !== size.width || plot.value.getHeight() !== size.height)
      plot.value.resize(size);
    plot.value.setOption(
      { ...option, ...(option.legend && { legend: { ...option.legend, selected } }) },
      { notMerge: true },
    );
    isBroken.value = false;
  } catch {
    // ECharts refuses some axes, such as one finer than its 20 decimals. The summary then stands in.
    isBroken.value = true;
  }
  isDrawn.value = true;
}

const observer = new ResizeObserver(([{ contentRect }]) => {
  width.value = Math.floor(contentRect.width);
  height.value = Math.floor(contentRect.height);
});
onMounted(() => observer.observe(frame.value!));
onBeforeUnmount(() => observer.disconnect());
watch([chart, width, height], () => inTurn(paint), { flush: 'post' });
// A canvas does not redraw its text when a font arrives.
if (document.fonts.status === 'loading') void document.fonts.ready.then(() => inTurn(paint));

const formats = [
  {
    label: 'Save as SVG',
    hint: 'Sharp at any size',
    icon: Spline,
    action: () => saveChart(props.draw, chart.value.title, 'svg'),
  },
  {
    label: 'Save as PNG',
    hint: 'For slides and mail',
    icon: FileImage,
    action: () => saveChart(props.draw, chart.value.title, 'png'),
  },
];
</script>

<template>
  <UiCard :title="chart.title" :description="chart.caption" :aria-label="chart.title" role="group">
    <template #actions>
      <slot name="actions" />
      <UiMenu :items="formats">
        <UiButton variant="ghost" small :icon="ImageDown" :label="`Save the chart “${chart.title}”`" />
      </UiMenu>
    </template>
    <div class="stack tight chart-body">
      <slot name="above" />
      <div
        ref="frame"
        :class="['frame', { stretch }]"
        :style="{ minHeight: `${chart.height}px` }"
        role="img"
        :aria-label="chart.summary"
        :aria-busy="!isDrawn"
      >
        <VChart
          v-show="!isBroken"
          ref="plot"
          class="plot"
          manual-update
          @legendselectchanged="rememberLegend"
        />
        <p v-if="isBroken" class="muted">These values cannot be drawn. {{ chart.summary }}</p>
      </div>
      <slot name="below" />
      <p v-if="chart.note" class="muted small">{{ chart.note }}</p>
    </div>
  </UiCard>
</template>

<style scoped>
.chart-body {
  height: 100%;
}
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
