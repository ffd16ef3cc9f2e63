<script setup lang="ts" generic="Value">
import { useId, type Component } from 'vue';
import type { Choice } from './field.ts';

/** A choice among a few. An option with an icon shows only that. */
defineProps<{ label: string; options: readonly (Choice<Value> & { icon?: Component })[] }>();
const model = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.label" :title="option.icon && option.label">
      <input v-model="model" type="radio" :name="name" :value="option.value" />
      <component :is="option.icon" v-if="option.icon" :size="15" />
      <span :class="{ 'visually-hidden': option.icon }">{{ option.label }}</span>
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  width: fit-content;
  padding: 2px;
  border-radius: 8px;
  background: light-dark(#eaedf3, #0d1016);
}
label {
  position: relative;
  display: flex;
  flex: auto;
  align-items: center;
  justify-content: center;
  height: 28px;
  padding: 0 var(--space-3);
  border-radius: var(--radius);
  color: var(--muted);
  font-size: 13px;
  font-weight: 550;
  white-space: nowrap;
}
label:hover {
  color: var(--text);
}
label:has(:checked) {
  background: light-dark(#ffffff, #2b3243);
  box-shadow: 0 1px 2px rgb(16 24 40 / 14%);
  color: var(--text);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  outline-offset: 0;
  appearance: none;
  cursor: pointer;
}
</style>
