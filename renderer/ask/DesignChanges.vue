<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, ref } from 'vue';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { DESIGNS_PER_PAGE } from '../editor/designs.ts';
import DesignTable from '../editor/DesignTable.vue';
import { useForm } from '../editor/form.ts';
import { listOr } from '../editor/paths.ts';
import { focusPath } from '../editor/problems.ts';
import { TextField, UiButton, UiPager } from '../ui/index.ts';

/** The designs to leave out, and new ones, which stand under `designs` in the form. */
const props = defineProps<{ record: ExperimentRecord }>();
const dropped = defineModel<ReadonlySet<string>>('dropped', { required: true });

const form = useForm();
const pages = ref({ kept: 0, added: 0 });
const sought = ref('');
const names = computed(() =>
  props.record.spec.designs
    .map(({ name }) => name)
    .filter((name) => name.toLowerCase().includes(sought.value.toLowerCase())),
);
const shown = computed(() =>
  names.value.slice(pages.value.kept * DESIGNS_PER_PAGE).slice(0, DESIGNS_PER_PAGE),
);

function keep(changed: string[], isKept: boolean): void {
  const next = new Set(dropped.value);
  for (const name of changed) next[isKept ? 'delete' : 'add'](name);
  dropped.value = next;
}

/** The pick is the likeliest start for a better design. */
async function addFirst(): Promise<void> {
  const { designs } = props.record.spec;
  const { name, ...fields } =
    designs.find((design) => design.name === props.record.result?.best) ?? designs[0];
  form.set(['designs'], [fields]);
  await nextTick();
  focusPath('designs[0]');
}
</script>

<template>
  <div class="stack tight" role="group" aria-label="Designs that take part" data-path="designs">
    <div v-if="record.spec.designs.length > DESIGNS_PER_PAGE" class="row">
      <TextField v-model="sought" class="spacer" label="Find designs" hide-label placeholder="Find designs" />
      <UiButton small @click="keep(names, true)">Tick all</UiButton>
      <UiButton small @click="keep(names, false)">Untick all</UiButton>
      <UiPager v-model="pages.kept" :count="names.length" :per-page="DESIGNS_PER_PAGE" />
    </div>
    <div class="ticks">
      <label v-for="name in shown" :key="name" :title="name">
        <input type="checkbox" :checked="!dropped.has(name)" @change="keep([name], dropped.has(name))" />
        <span class="truncate">{{ name }}</span>
      </label>
    </div>
  </div>
  <DesignTable
    v-if="listOr(form.get(['designs'])).length > 0"
    v-model:page="pages.added"
    class="added"
    :kind="record.spec.simulator.kind"
  />
  <div v-else class="row">
    <UiButton small :icon="Plus" @click="addFirst">Add a design</UiButton>
    <p class="field-error">{{ form.ownError(['designs']) }}</p>
  </div>
</template>

<style scoped>
.ticks {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 0 var(--space-4);
}
label {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 26px;
}
.added {
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
