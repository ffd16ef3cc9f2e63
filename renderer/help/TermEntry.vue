<script setup lang="ts">
import { Lexer } from 'marked';
import type { Entry } from './glossary.ts';
import { anchorOf, manualRoute } from './links.ts';
import { MarkdownText } from './markdown.ts';

defineProps<{ entry: Entry }>();
</script>

<template>
  <strong>{{ entry.heading.split(', ')[0] }}</strong>
  <MarkdownText :tokens="Lexer.lex(entry.markdown)" page="glossary" />
  <RouterLink :to="manualRoute('glossary', anchorOf(entry.heading))">Open the glossary</RouterLink>
</template>
