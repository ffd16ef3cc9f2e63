<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { UiButton, UiPager } from '../ui/index.ts';
import DesignRow from './DesignRow.vue';
import { copyOf, DESIGNS_PER_PAGE } from './designs.ts';
import { useForm } from './form.ts';
import { listOr } from './paths.ts';
import { starterFile } from './starters.ts';

const props = defineProps<{ kind: SimulatorKind }>();
const page = defineModel<number>('page', { required: true });

const HEADINGS: Record<SimulatorKind, { label: string; width?: string }[]> = {
  tracker: [
    { label: 'Sensors’ variances or radars, in processing order' },
    { label: 'Own settings', width: 'var(--own-width)' },
  ],
  synthetic: [{ label: 'Sigma: the size of the noise' }, { label: 'Mean' }],
  command: [{ label: 'Parameters' }],
};

const form = useForm();
const root = useTemplateRef('root');
const designs = computed(() => listOr(form.get(['designs'])));
const count = computed(() => designs.value.length);
const shown = computed(() => {
  const first = page.value * DESIGNS_PER_PAGE;
  return Array.from({ length: Math.min(DESIGNS_PER_PAGE, count.value - first) }, (_, row) => first + row);
});

async function change(next: unknown[], focused: number, control = 'input'): Promise<void> {
  form.set(['designs'], next);
  page.value = Math.max(0, Math.floor(focused / DESIGNS_PER_PAGE));
  await nextTick();
  const inRow = root.value!.querySelector<HTMLElement>(`[data-path="designs[${focused}]"] ${control}`);
  (inRow ?? root.value!.querySelector<HTMLElement>('.add-design'))!.focus();
}

function duplicate(index: number): void {
  const model = designs.value[index] ?? listOr(starterFile(props.kind).designs)[0];
  void change(designs.value.toSpliced(index + 1, 0, copyOf(model, designs.value)), index + 1);
}

function remove(index: number): void {
  void change(designs.value.toSpliced(index, 1), Math.min(index, count.value - 2), '.remove-design');
}
</script>

<template>
  <div ref="root">
    <table class="table" aria-label="Designs">
      <thead>
        <tr>
          <th scope="col" class="number place">#</th>
          <th scope="col" class="name">Name</th>
          <th v-for="{ label, width } in HEADINGS[kind]" :key="label" scope="col" :style="{ width }">
            {{ label }}
          </th>
          <th scope="col" class="actions"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <!-- Keyed by place on the page, so that turning it refills the rows instead of building them anew. -->
        <DesignRow
          v-for="(index, row) in shown"
          :key="row"
          :index="index"
          :kind="kind"
          @duplicate="duplicate"
          @remove="remove"
        />
      </tbody>
    </table>
    <div class="row foot" data-path="designs">
      <UiButton class="add-design" small :icon="Plus" @click="duplicate(count - 1)">Add a design</UiButton>
      <p class="field-error spacer">{{ form.ownError(['designs']) }}</p>
      <UiPager v-model="page" :count="count" :per-page="DESIGNS_PER_PAGE" />
    </div>
  </div>
</template>

<style scoped>
table {
  --own-width: 160px;
  table-layout: fixed;
}
@media (width < 1000px) {
  table {
    --own-width: 96px;
  }
}
.table thead th {
  padding-inline: 6px;
  white-space: normal;
}
.place {
  width: 56px;
}
.name {
  width: 21%;
}
.actions {
  width: 82px;
}
.foot {
  padding: 10px var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
