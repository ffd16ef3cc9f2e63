<script setup lang="ts">
import { FileImage, ImageDown, Spline } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Drawing } from '../../core/charts/chart.ts';
import { palette } from '../state/index.ts';
import { UiButton, UiCard, UiMenu } from '../ui/index.ts';
import ChartPlot from './ChartPlot.vue';
import { saveChart } from './save.ts';

/** Slots: `actions` beside the title, `above` and `below` the plot. */
const props = defineProps<{
  /** It is drawn again whenever anything reactive that it reads changes. */
  draw: Drawing;
  /** Lets the plot grow to the height of the cards beside it. Not for equal axis scales. */
  stretch?: boolean;
}>();

const width = ref(0);
const chart = computed(() => props.draw({ palette: palette.value, width: width.value || 640 }));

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
      <ChartPlot v-model:width="width" :chart="chart" :stretch="stretch" />
      <slot name="below" />
      <p v-if="chart.note" class="muted small">{{ chart.note }}</p>
    </div>
  </UiCard>
</template>

<style scoped>
.chart-body {
  height: 100%;
}
</style>
