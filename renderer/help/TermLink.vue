<script setup lang="ts">
import { CircleQuestionMark } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed, defineAsyncComponent } from 'vue';
import { entryFor } from './glossary.ts';

/**
 * Words that open their glossary entry, or with no slot a question mark that does. Where the glossary has no such
 * entry the words stay plain, so any label can be passed.
 */
defineOptions({ inheritAttrs: false });
const props = defineProps<{ term: string }>();
const open = defineModel<boolean>('open', { default: false });

const TermEntry = defineAsyncComponent(() => import('./TermEntry.vue'));
const entry = computed(() => entryFor(props.term));
</script>

<template>
  <PopoverRoot v-if="entry" v-model:open="open">
    <PopoverTrigger
      v-bind="$attrs"
      :class="$slots.default ? 'term' : 'term-mark'"
      title="What does this mean?"
    >
      <slot><CircleQuestionMark :size="13" /></slot>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="term-entry" align="start" :side-offset="6" :collision-padding="12">
        <TermEntry :entry="entry" />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
  <slot v-else />
</template>

<style>
.term,
.term-mark {
  padding: 0;
  border: 0;
  background: none;
  text-align: inherit;
  cursor: help;
}
.term {
  text-decoration: underline dotted var(--muted);
  text-underline-offset: 3px;
}
.term-mark {
  display: inline-grid;
  place-items: center;
  width: 24px;
  height: 24px;
  margin-block: -6px;
  color: var(--muted);
  vertical-align: middle;
}
.term:hover,
.term-mark:hover {
  color: var(--accent);
}
.term-entry {
  z-index: 30;
  display: grid;
  justify-items: start;
  gap: 6px;
  width: min(360px, 90vw);
  padding: var(--space-3) 14px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-large);
  outline: 0;
  background: var(--surface-raised);
  box-shadow: var(--shadow-raised);
  font-size: 13.5px;
}
</style>
