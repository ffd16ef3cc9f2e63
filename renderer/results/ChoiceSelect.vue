<script setup lang="ts" generic="Item extends Named">
import { SelectField } from '../ui/index.ts';
import type { Named } from './choice.ts';

defineProps<{ label: string; among: Item[]; hideLabel?: boolean }>();
const model = defineModel<Item>({ required: true });
</script>

<template>
  <div class="choice">
    <SelectField
      :model-value="model.name"
      :label="label"
      :hide-label="hideLabel"
      :options="among.map(({ name, label: text }) => ({ value: name, label: text ?? name }))"
      @update:model-value="model = among.find(({ name }) => name === $event)!"
    />
  </div>
</template>

<style scoped>
.choice {
  flex: 1 1 120px;
  min-width: 0;
  max-width: 200px;
}
</style>
