<script setup lang="ts">
import { computed } from 'vue';

/** `share` runs from 0 to 1. Without it the bar only shows that work goes on. */
const props = defineProps<{ label: string; share?: number }>();
const percent = computed(() =>
  props.share === undefined ? undefined : Math.round(100 * Math.min(1, Math.max(0, props.share))),
);
</script>

<template>
  <div class="track" role="progressbar" :aria-label="label" :aria-valuenow="percent">
    <div :class="['fill', { endless: percent === undefined }]" :style="{ width: `${percent ?? 30}%` }" />
  </div>
</template>

<style scoped>
.track {
  flex: none;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.fill {
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
}
.endless {
  animation: sweep 1.4s ease-in-out infinite;
}
@keyframes sweep {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
</style>
