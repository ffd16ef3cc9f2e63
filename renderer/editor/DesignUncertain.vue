<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { TermLink, UiButton, UiCard } from '../ui/index.ts';
import DesignRegion from './DesignRegion.vue';
import { starterRegion } from './designs.ts';
import { useForm } from './form.ts';
import OptionalText from './OptionalText.vue';
import { listOr } from './paths.ts';
import { focusPath } from './problems.ts';

const props = defineProps<{ kind: SimulatorKind }>();

const form = useForm();
const root = useTemplateRef('root');
const inputs = computed(() => listOr(form.get(['uncertain'])));

async function add(): Promise<void> {
  form.set(['uncertain'], [...inputs.value, starterRegion(props.kind, 'uncertain', inputs.value.length)]);
  await nextTick();
  focusPath(`uncertain[${inputs.value.length - 1}].parameters`);
}

function remove(index: number): void {
  root.value!.querySelector<HTMLElement>('.add-region')!.focus();
  form.set(['uncertain'], inputs.value.length > 1 ? inputs.value.toSpliced(index, 1) : undefined);
}
</script>

<template>
  <div ref="root" class="stack" data-path="uncertain">
    <UiCard
      v-for="(_, index) in inputs"
      :key="index"
      :title="inputs.length > 1 ? `Uncertain inputs ${index + 1}` : 'Uncertain inputs'"
      description="Each run draws a point from this region, and sets these parameters to it."
    >
      <template #actions>
        <UiButton
          variant="ghost"
          :icon="Trash2"
          :label="`Remove uncertain inputs ${index + 1}`"
          @click="remove(index)"
        />
      </template>
      <DesignRegion :path="['uncertain', index]" :kind="kind">
        <OptionalText
          :path="['uncertain', index, 'scale']"
          label="Stretched by"
          placeholder="Optional"
          help="A parameter of the designs. A grid over it shows how much uncertainty they can bear."
        />
      </DesignRegion>
    </UiCard>
    <div class="row">
      <UiButton class="add-region" variant="ghost" small :icon="Plus" @click="add">{{
        inputs.length > 0 ? 'Add another region' : 'Add uncertain inputs'
      }}</UiButton>
      <TermLink v-if="inputs.length === 0" term="uncertain inputs" />
      <p class="field-error">{{ form.ownError(['uncertain']) }}</p>
    </div>
  </div>
</template>
