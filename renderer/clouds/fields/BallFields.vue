<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_NAMES, PLACE_NAMES } from '../../../core/describe/cloud-names.ts';
import { NumberField, SwitchField } from '../../ui/index.ts';
import { listOr } from '../../editor/paths.ts';
import { useRegionForm } from '../region-form.ts';
import DimensionField from './DimensionField.vue';
import { BALL_HELPS, FIELD_HELPS, FIELD_NAMES, PLACE_HELPS } from './helps.ts';
import PointField from './PointField.vue';
import RadialLawFields from './RadialLawFields.vue';
import RegionChoice from './RegionChoice.vue';
import RegionNumber from './RegionNumber.vue';

const form = useRegionForm();

const isCube = computed({
  get: () => form.region.p === 'inf',
  set(now) {
    if (now) form.putAside('p', form.region.p);
    form.setRegion({ p: now ? 'inf' : form.recall('p') });
  },
});

/** The centre keeps its real parts, and gains or loses the imaginary ones. */
function refitCentre(): void {
  if (!('center' in form.region)) return;
  const parts = listOr(form.region.center);
  const isComplex = form.region.field === 'complex';
  form.setRegion({
    center: isComplex ? parts.flatMap((part) => [part, 0]) : parts.filter((_, at) => at % 2 === 0),
  });
}
</script>

<template>
  <DimensionField help="The coordinates of a point." />
  <RegionChoice name="on" label="Where the points lie" :names="PLACE_NAMES" :helps="PLACE_HELPS" />
  <RegionChoice
    v-if="form.isCloud || form.error('region.method')"
    name="method"
    label="Method"
    :names="METHOD_NAMES"
    :helps="BALL_HELPS"
  />
  <div class="stack tight">
    <NumberField v-if="isCube" label="Exponent p" placeholder="∞" disabled />
    <RegionNumber
      v-else
      name="p"
      label="Exponent p"
      placeholder="2"
      help="2 is round, 1 a diamond, and below 1 a star."
    />
    <SwitchField v-model="isCube" label="p = ∞, a cube" />
  </div>
  <RegionNumber name="radius" label="Radius" placeholder="1" help="In the ball’s own norm." />
  <RegionChoice
    name="field"
    label="Numbers"
    :names="FIELD_NAMES"
    :helps="FIELD_HELPS"
    @chosen="refitCentre"
  />
  <PointField class="wide" name="center" label="Centre" />
  <RadialLawFields />
</template>
