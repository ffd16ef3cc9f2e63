<script setup lang="ts">
import { computed, useId } from 'vue';
import { REGION_NAMES } from '../../../core/describe/cloud-names.ts';
import type { RegionKind } from '../../../core/spec/cloud.ts';
import { reasonOf } from '../../ui/index.ts';
import { setKind, useRegionForm } from '../region-form.ts';
import { REGION_HELPS } from './helps.ts';

/** In a square of 24. */
const SKETCHES: Record<RegionKind, string> = {
  box: 'M3 6H21V18H3Z',
  ellipsoid: 'M4 19A11 6 -41 0 1 20 5A11 6 -41 0 1 4 19Z',
  ball: 'M12 2Q15 9 22 12Q15 15 12 22Q9 15 2 12Q9 9 12 2Z',
  simplex: 'M12 3L21 17L10 21L3 16ZM12 3L10 21',
  constraints: 'M3 9A11 11 0 0 1 21 9Q12 31 3 9Z',
  gaussian: 'M2 19C9 19 8 5 12 5S15 19 22 19',
  'matrix-ball': 'M7 4H4V20H7M17 4H20V20H17M9 9h.5M14.5 9h.5M9 15h.5M14.5 15h.5',
};

const form = useRegionForm();
const id = useId();
const failure = computed(() => form.failures.find(({ path }) => path === 'region' || path === 'region.kind'));
</script>

<template>
  <div class="stack tight">
    <div class="kinds" role="radiogroup" aria-label="Kind of region">
      <label v-for="(name, kind) in REGION_NAMES" :key="kind">
        <input
          type="radio"
          :name="id"
          :checked="form.region.kind === kind"
          :aria-label="name"
          :aria-describedby="`${id}-${kind}`"
          @change="setKind(form, kind)"
        />
        <svg viewBox="0 0 24 24" aria-hidden="true"><path :d="SKETCHES[kind]" /></svg>
        <strong>{{ name }}</strong>
        <span :id="`${id}-${kind}`" class="muted">{{ REGION_HELPS[kind] }}</span>
      </label>
    </div>
    <p v-if="failure" class="field-error" role="alert">
      The file’s kind of region: {{ reasonOf(failure) }} Choose one above.
    </p>
  </div>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(170px, 30%), 1fr));
  gap: var(--space-2);
}

label {
  position: relative;
  display: grid;
  grid-template: auto 1fr / 26px 1fr;
  column-gap: 10px;
  padding: var(--space-2) 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

label:hover {
  background: var(--hover);
}

label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}

svg {
  grid-row: span 2;
  align-self: center;
  fill: none;
  stroke: var(--accent);
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.6;
}

strong {
  font-size: 13px;
  font-weight: 600;
}

span {
  font-size: 12px;
  line-height: 1.3;
}
</style>
