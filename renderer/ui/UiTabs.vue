<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import type { Choice } from './field.ts';

/** Each tab's content is the slot named by its value. `problems` marks a tab that has errors in it. */
defineProps<{ label: string; tabs: readonly (Choice<Value> & { problems?: number })[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <TabsRoot v-model="model" class="stack">
    <TabsList class="tab-list" :aria-label="label">
      <TabsTrigger v-for="tab in tabs" :key="tab.value" class="tab" :value="tab.value">
        {{ tab.label }}
        <span v-if="tab.problems" class="problems">
          {{ tab.problems }}<span class="visually-hidden"> to mend</span>
        </span>
      </TabsTrigger>
    </TabsList>
    <TabsContent v-for="tab in tabs" :key="tab.value" :value="tab.value">
      <slot :name="tab.value" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tab-list {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-5);
  border-bottom: 1px solid var(--border);
}
.tab {
  position: relative;
  display: flex;
  align-items: center;
  gap: 6px;
  margin-bottom: -1px;
  padding: var(--space-2) 0;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font-weight: 550;
  cursor: pointer;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--text);
}
.tab[data-state='active'] {
  border-color: var(--accent);
}
.problems {
  min-width: 18px;
  padding: 0 5px;
  border-radius: 9px;
  background: var(--bad);
  color: var(--surface);
  font-size: 11.5px;
  line-height: 18px;
}
</style>
