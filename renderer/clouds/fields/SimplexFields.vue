<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { METHOD_NAMES, PLACE_NAMES } from '../../../core/describe/cloud-names.ts';
import { SwitchField, UiButton } from '../../ui/index.ts';
import { listOr } from '../../editor/paths.ts';
import { dimensionIn, resized, resizedVertices, vertexTotal } from '../cloud-file.ts';
import { switchField, useRegionForm } from '../region-form.ts';
import DimensionField from './DimensionField.vue';
import { FACE_HELPS, PLACE_HELPS, SIMPLEX_HELPS } from './helps.ts';
import NumberGrid from './NumberGrid.vue';
import RegionChoice from './RegionChoice.vue';

const form = useRegionForm();
const dimension = computed(() => dimensionIn(form.region));
const total = computed(() => vertexTotal(form.region, dimension.value));

const hasVertices = computed({
  get: () => 'vertices' in form.region,
  set(isOn) {
    const size = dimension.value;
    switchField(form, 'vertices', isOn, resizedVertices([], size + 1, size));
    form.setRegion({ dimension: size });
    if (isOn) setVertexCount(Math.min(total.value, size + 1));
    else refitWeights();
  },
});

const hasWeights = computed({
  get: () => 'alpha' in form.region,
  set(isOn) {
    switchField(form, 'alpha', isOn, []);
    refitWeights();
  },
});

function refitWeights(): void {
  if (hasWeights.value) form.setRegion({ alpha: resized(form.region.alpha, total.value, () => 1) });
}

function setVertexCount(count: number): void {
  setVertices(resizedVertices(form.region.vertices, count, dimension.value));
}

function setVertices(vertices: unknown[]): void {
  form.setRegion({
    vertices,
    ...('dimension' in form.region && { dimension: listOr(vertices[0]).length || dimension.value }),
  });
  refitWeights();
}

function weightName(at: number): string {
  if (hasVertices.value) return `Vertex ${at + 1}`;
  return at === dimension.value ? 'Origin' : `x${at + 1}`;
}
</script>

<template>
  <DimensionField help="The coordinates of a point." />
  <RegionChoice
    name="on"
    label="Where the points lie"
    :names="PLACE_NAMES"
    :helps="hasVertices ? PLACE_HELPS : FACE_HELPS"
    @chosen="refitWeights"
  />
  <RegionChoice
    v-if="form.isCloud || form.error('region.method')"
    name="method"
    label="Method"
    :names="METHOD_NAMES"
    :helps="SIMPLEX_HELPS"
  />
  <SwitchField
    v-model="hasVertices"
    class="wide"
    label="Give the vertices"
    help="Otherwise they are the unit vectors and the origin."
  />
  <div v-if="hasVertices" class="wide stack tight">
    <NumberGrid
      name="vertices"
      label="Vertices"
      help="One more than the dimension makes a solid; fewer make a face. You can paste a whole table."
      :value="form.region.vertices"
      :row-name="(row) => `Vertex ${row + 1}`"
      :column-name="(column) => `x${column + 1}`"
      @change="setVertices"
    />
    <div class="row">
      <UiButton small :icon="Plus" :disabled="total > dimension" @click="setVertexCount(total + 1)"
        >Add a vertex</UiButton
      >
      <UiButton small :icon="Minus" :disabled="total <= 2" @click="setVertexCount(total - 1)"
        >Remove the last</UiButton
      >
    </div>
  </div>
  <SwitchField
    v-model="hasWeights"
    class="wide"
    label="Weight the vertices"
    help="A Dirichlet law in place of the uniform one."
  />
  <NumberGrid
    v-if="hasWeights"
    class="wide"
    name="alpha"
    label="Weights α"
    help="All 1 is uniform. A larger weight pulls the points towards its vertex."
    :value="form.region.alpha"
    :column-name="weightName"
    @change="form.setRegion({ alpha: $event })"
  />
</template>
