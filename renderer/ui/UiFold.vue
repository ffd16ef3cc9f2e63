<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { ref, useId, watch } from 'vue';

/** Settings that most users never need. It opens by itself once `wanted`, as when one of them is set or at fault. */
const props = defineProps<{ label: string; hint?: string; wanted?: boolean }>();

const id = useId();
const open = ref(false);
watch(
  () => props.wanted,
  (wanted) => (open.value ||= Boolean(wanted)),
  { immediate: true },
);
</script>

<template>
  <div class="fold">
    <p>
      <button
        type="button"
        class="link-button"
        :aria-expanded="open"
        :aria-controls="id"
        @click="open = !open"
      >
        <ChevronRight :size="15" />{{ label }}
      </button>
      <span v-if="hint && !open" class="muted small">{{ hint }}</span>
    </p>
    <div v-show="open" :id="id" class="stack folded"><slot v-if="open" /></div>
  </div>
</template>

<style scoped>
p {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 var(--space-3);
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 24px;
  font-size: 13.5px;
  font-weight: 550;
}
[aria-expanded='true'] svg {
  rotate: 90deg;
}
.folded {
  margin-top: var(--space-3);
}
</style>
