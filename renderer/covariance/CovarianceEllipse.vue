<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../core/format.ts';

const props = defineProps<{ xx: number; xy: number; yy: number; names: string[] }>();

/** The longer half-axis, in the picture's units. */
const REACH = 62;

const shape = computed(() => {
  const { xx, xy, yy } = props;
  const middle = xx / 2 + yy / 2;
  const offset = Math.hypot(xx / 2 - yy / 2, xy);
  if (!(middle > 0 && Number.isFinite(offset) && offset <= middle * (1 + 1e-9))) return null;
  const long = Math.sqrt(middle + offset);
  const short = Math.sqrt(Math.max(0, middle - offset));
  const degrees = (Math.atan2(xy, xx / 2 - yy / 2) * 90) / Math.PI;
  const caption = `Half-axes ${formatNumber(long, 3)} and ${formatNumber(short, 3)}, at\u00a0${Math.round(degrees)}°`;
  return { width: Math.max(0.5, (REACH * short) / long), degrees, caption };
});
</script>

<template>
  <figure>
    <svg
      viewBox="-80 -80 160 160"
      role="img"
      :aria-label="`One-sigma ellipse of ${names[0]} and ${names[1]}`"
    >
      <path d="M-80 0H80M0-80V80" />
      <ellipse v-if="shape" :rx="REACH" :ry="shape.width" :transform="`rotate(${-shape.degrees})`" />
      <text x="76" y="13" text-anchor="end">{{ names[0] }}</text>
      <text x="5" y="-68">{{ names[1] }}</text>
    </svg>
    <figcaption class="field-help">{{ shape?.caption ?? 'These cells give no ellipse' }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  width: 160px;
  text-align: center;
}
svg {
  display: block;
  margin-bottom: var(--space-1);
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface-sunken);
}
path {
  stroke: var(--border-strong);
}
ellipse {
  fill: color-mix(in srgb, var(--accent) 16%, transparent);
  stroke: var(--accent);
  stroke-width: 1.75;
}
text {
  fill: var(--muted);
  font-size: 11px;
}
</style>
