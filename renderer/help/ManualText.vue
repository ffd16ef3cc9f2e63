<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import { MarkdownText } from './markdown.ts';
import type { Page } from './search.ts';

defineProps<{ page: Page }>();

const route = useRoute();
const article = useTemplateRef('article');

watch(
  () => route.fullPath,
  async () => {
    // The frame first takes every new page to its top.
    await nextTick();
    const heading = article.value?.querySelector<HTMLElement>('.sought');
    heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  },
  { immediate: true },
);
</script>

<template>
  <article ref="article" :key="page.name" class="manual-text">
    <template v-for="{ heading, depth, anchor, tokens } in page.sections" :key="anchor">
      <component
        :is="`h${Math.min(6, depth + 1)}`"
        :class="{ sought: route.hash === `#${anchor}` }"
        tabindex="-1"
        >{{ heading }}</component
      >
      <MarkdownText :tokens="tokens" :page="page.name" />
    </template>
  </article>
</template>

<style>
.manual-text {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
  padding: var(--space-2);
  line-height: 1.6;
  overflow-wrap: break-word;

  h2 {
    font-size: 20px;
  }
  h3,
  h4 {
    margin: var(--space-3) 0 0;
  }
  h3 {
    font-size: var(--text-large);
  }
  .sought {
    outline: 0;
    color: var(--accent);
  }
  ul,
  ol {
    display: grid;
    gap: var(--space-1);
    padding-left: 22px;
  }
  code,
  pre {
    border-radius: 4px;
    background: var(--surface-sunken);
  }
  code {
    padding: 1px 3px;
  }
  .flag {
    white-space: nowrap;
  }

  pre {
    padding: 10px var(--space-3);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  img {
    max-width: 100%;
  }
  img,
  .table-scroll {
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .table {
    font-size: 13.5px;
    line-height: 1.45;
  }
  .table thead th {
    white-space: normal;
  }
  td {
    vertical-align: top;
  }
}
</style>
