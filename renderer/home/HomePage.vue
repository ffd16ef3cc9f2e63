<script setup lang="ts">
import { ChartScatter, FileCode, FlaskConical, FolderOpen, Table } from '@lucide/vue';
import { computed, defineAsyncComponent, ref, shallowRef, watch } from 'vue';
import { RouterLink } from 'vue-router';
import { toFailure } from '../../core/errors.ts';
import type { Example } from '../../service/files/examples.ts';
import { useOpening } from '../frame/opening.ts';
import { attempt, connected } from '../state/index.ts';
import { PageHeader, UiButton, UiState, UiTabs } from '../ui/index.ts';
import ExampleCard from './ExampleCard.vue';
import { groupOf, GROUPS, loadExamples, shownGroup } from './examples.ts';

const WAYS_IN = [
  {
    to: '/experiment',
    icon: FlaskConical,
    title: 'Set up an experiment',
    text: 'Find the best design in few runs',
  },
  { icon: FileCode, title: 'Use your own model', text: 'In Python, R, Octave or Node' },
  { to: '/rank', icon: Table, title: 'Rank your own results', text: 'From a CSV file or an Excel workbook' },
  {
    to: '/cloud',
    icon: ChartScatter,
    title: 'Draw a cloud',
    text: 'Uniform in a region, or exactly Gaussian',
  },
];

const TemplateDialog = defineAsyncComponent(() => import('../programs/TemplateDialog.vue'));
const choosingTemplate = ref(false);

const { chooseAndOpen } = useOpening();
const examples = shallowRef<Example[]>();
const failure = shallowRef<string>();

async function load(): Promise<void> {
  failure.value = undefined;
  try {
    examples.value = await loadExamples();
  } catch (error) {
    failure.value = toFailure(error).message;
  }
}
void load();
watch(connected, (now) => now && failure.value && load());

const groups = computed(() =>
  GROUPS.map((group) => ({
    ...group,
    examples: examples.value?.filter((example) => groupOf(example) === group.value) ?? [],
  })).filter((group) => group.examples.length > 0),
);
</script>

<template>
  <div class="page">
    <PageHeader
      title="Start"
      description="Run an example with one click, or bring a question of your own. You can drop a file anywhere."
    >
      <UiButton :icon="FolderOpen" @click="attempt(() => chooseAndOpen())">Open a file…</UiButton>
    </PageHeader>

    <div class="ways">
      <component
        :is="way.to ? RouterLink : 'button'"
        v-for="way in WAYS_IN"
        :key="way.title"
        :to="way.to"
        class="way"
        @click="choosingTemplate = !way.to"
      >
        <span class="symbol"><component :is="way.icon" :size="20" /></span>
        <span>
          <strong>{{ way.title }}</strong>
          <span class="muted small">{{ way.text }}</span>
        </span>
      </component>
    </div>
    <TemplateDialog
      v-if="choosingTemplate"
      v-model:open="choosingTemplate"
      @done="$router.push('/experiment')"
    />

    <h2>Examples</h2>
    <UiTabs v-if="examples" v-model="shownGroup" label="Kinds of example" :tabs="groups">
      <template v-for="group in groups" :key="group.value" #[group.value]>
        <p class="muted about">{{ group.about }}</p>
        <ul>
          <ExampleCard v-for="example in group.examples" :key="example.file" :example="example" />
        </ul>
      </template>
    </UiTabs>
    <UiState v-else-if="failure" kind="failed" title="The examples cannot be read" :message="failure">
      <UiButton @click="load">Try again</UiButton>
    </UiState>
    <UiState v-else kind="busy" title="Reading the examples…" />
  </div>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}
@media (width >= 1240px) {
  .ways {
    grid-template-columns: repeat(4, minmax(0, 1fr));
  }
}
.way {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: 14px var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
  text-align: left;
  text-decoration: none;
  cursor: pointer;
}
.way:hover {
  border-color: var(--accent);
}
.symbol {
  display: grid;
  flex: none;
  place-items: center;
  width: 40px;
  height: 40px;
  border-radius: var(--radius-large);
  background: var(--accent);
  color: var(--on-accent);
}
strong {
  display: block;
  font-weight: 600;
}
h2 {
  margin: var(--space-2) 0 calc(-1 * var(--space-3));
  font-size: var(--text-large);
}
.about {
  margin: calc(-1 * var(--space-1)) 0 var(--space-3);
}
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(300px, 1fr));
  gap: var(--space-3);
  padding: 0;
  list-style: none;
}
</style>
