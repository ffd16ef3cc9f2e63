<script setup lang="ts">
import { watchEffect } from 'vue';

/** The default slot holds the page's actions, and `details` stands in place of the description. */
const props = defineProps<{ title: string; description?: string }>();

watchEffect(() => (document.title = `${props.title} – sigmabench`));
</script>

<template>
  <header class="page-header">
    <div class="heading">
      <div class="title">
        <h1 :title="title">{{ title }}</h1>
        <slot name="beside" />
      </div>
      <slot name="details">
        <p v-if="description" class="muted">{{ description }}</p>
      </slot>
    </div>
    <div v-if="$slots.default" class="row"><slot /></div>
  </header>
</template>

<style scoped>
.page-header {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: var(--space-3) var(--space-5);
}
.heading {
  flex: 1 1 280px;
  min-width: 0;
}
.title {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: var(--control);
}
h1 {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
