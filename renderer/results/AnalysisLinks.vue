<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import { analysesNote, shortAnswer, type AnalysisList } from '../../core/describe/analyses.ts';
import { experimentQuestion } from '../../core/describe/answered.ts';
import { plural } from '../../core/format.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import type { Status } from '../../service/store/record.ts';
import { StatusBadge, TermLink } from '../ui/index.ts';

const props = defineProps<{ id: number; spec: ExperimentSpec; list: AnalysisList }>();

const links = useTemplateRef('links');
watch(
  () => props.list.analysis,
  async () => {
    await nextTick();
    links.value
      ?.querySelector('[aria-current="true"]')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  },
  { immediate: true },
);
</script>

<template>
  <nav aria-label="Analyses">
    <ol ref="links">
      <li v-for="line in list.analyses" :key="line.analysis">
        <RouterLink v-slot="{ href, navigate }" :to="`/record/${id}?analysis=${line.analysis}`" custom>
          <a :href="href" :aria-current="line.analysis === list.analysis" @click="navigate">
            <span class="head">
              <strong>Analysis {{ line.analysis }}</strong>
              <StatusBadge :status="line.status as Status" />
              <span v-if="line.designs" class="muted small truncate">{{
                plural(line.designs, 'design')
              }}</span>
            </span>
            <span class="muted small two-lines" :title="experimentQuestion(spec, line.selection)">{{
              experimentQuestion(spec, line.selection)
            }}</span>
            <span class="small truncate">{{ shortAnswer(line) }}</span>
          </a>
        </RouterLink>
      </li>
    </ol>
    <p class="muted small">
      {{ analysesNote(list) }}<TermLink term="analysis" aria-label="What is an analysis?" />
    </p>
  </nav>
</template>

<style scoped>
ol {
  display: flex;
  gap: var(--space-2);
  padding: 0 0 var(--space-1);
  overflow-x: auto;
  list-style: none;
}
li {
  flex: 1 0 210px;
  min-width: 0;
  max-width: 480px;
}
a {
  display: flex;
  flex-direction: column;
  gap: 2px;
  height: 100%;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  outline-offset: -2px;
  background: var(--surface);
  color: var(--text);
  text-decoration: none;
}
a:hover {
  border-color: var(--border-strong);
}
a[aria-current='true'] {
  border-color: var(--accent);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.head {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  white-space: nowrap;
}
</style>
