<script setup lang="ts">
import { List } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount, plural } from '../../core/format.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { attempt } from '../state/index.ts';
import { UiButton, UiCard, UiSegmented } from '../ui/index.ts';
import type { Outline } from './check.ts';
import DesignGenerator from './DesignGenerator.vue';
import { layoutOf, listed, type Layout } from './designs.ts';
import DesignTable from './DesignTable.vue';
import DesignUncertain from './DesignUncertain.vue';
import { useExperimentDraft } from './draft.ts';
import { useForm } from './form.ts';
import { withValue } from './paths.ts';
import { withLayout } from './switching.ts';

const props = defineProps<{ kind: SimulatorKind; outline?: Outline }>();
const page = defineModel<number>('page', { required: true });

const LAYOUTS: { value: Layout; label: string; help: string }[] = [
  { value: 'list', label: 'List', help: 'The designs that compete, one to a row.' },
  { value: 'orders', label: 'All orders', help: 'One set of sensors, tried in every order.' },
  { value: 'grid', label: 'Grid', help: 'Every combination of the values that you list.' },
  { value: 'sample', label: 'Sample', help: 'Candidates drawn at random from a region.' },
];

const form = useForm();
const { state: draft } = useExperimentDraft();
const layouts = computed(() => LAYOUTS.filter(({ value }) => value !== 'orders' || props.kind === 'tracker'));
const layout = computed({
  get: () => layoutOf(form.get(['designs'])),
  set: (next) => (draft.value = withLayout(draft.value, props.kind, next)),
});

function turnIntoList(): void {
  const designs = listed(draft.value.file);
  const switched = withLayout(draft.value, props.kind, 'list');
  draft.value = { ...switched, file: withValue(switched.file, ['designs'], designs) };
}
</script>

<template>
  <UiCard title="Designs" :description="LAYOUTS.find(({ value }) => value === layout)!.help" flush>
    <template #actions
      ><UiSegmented v-model="layout" label="How the designs are given" :options="layouts"
    /></template>
    <DesignTable v-if="layout === 'list'" :key="kind" v-model:page="page" :kind="kind" />
    <div v-else class="halves">
      <DesignGenerator :key="kind + layout" :kind="kind" :layout="layout" />
      <section class="preview stack tight" aria-label="The designs that this gives">
        <template v-if="outline">
          <div class="row">
            <h3 class="spacer">{{ plural(outline.count, 'design') }}</h3>
            <UiButton small :icon="List" @click="attempt(turnIntoList)">Edit as a list</UiButton>
          </div>
          <ul class="small">
            <li v-for="name in outline.firstNames" :key="name" :title="name">{{ name }}</li>
          </ul>
          <p v-if="outline.count > outline.firstNames.length" class="muted small">
            and {{ formatCount(outline.count - outline.firstNames.length) }} more
          </p>
          <p v-if="form.get(['designs', 'sample']) && form.get(['seed']) === undefined" class="muted small">
            These are examples. The candidates change with the seed, which is not fixed.
          </p>
        </template>
        <p v-else class="muted small">The designs are listed here once the form is checked and sound.</p>
      </section>
    </div>
  </UiCard>
  <DesignUncertain :key="kind" :kind="kind" class="uncertain" />
</template>

<style scoped>
.uncertain {
  margin-top: var(--space-3);
}
.halves {
  display: grid;
  grid-template-columns: minmax(0, 2.2fr) minmax(0, 1fr);
}
.halves > * {
  padding: var(--space-4);
}
.preview {
  border-left: 1px solid var(--border);
  background: var(--surface-sunken);
}
ul {
  padding: 0;
  font-variant-numeric: tabular-nums;
  list-style: none;
}
/* Names often differ only in their ends, so they wrap before they are cut. */
li {
  display: -webkit-box;
  margin-block: 3px;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
