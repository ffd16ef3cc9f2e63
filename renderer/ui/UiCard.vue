<script setup lang="ts">
/** `flush` lets a table reach the card's edges. */
defineProps<{ title?: string; description?: string; flush?: boolean }>();
</script>

<template>
  <section class="card">
    <header v-if="title || $slots.actions">
      <div class="heading">
        <h2 v-if="title">{{ title }}</h2>
        <p v-if="description" class="muted small">{{ description }}</p>
      </div>
      <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
    </header>
    <div :class="['card-body', { flush }]"><slot /></div>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  min-width: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
}
header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-4);
  padding: 14px var(--space-4) var(--space-3);
}
.heading {
  flex: 1 1 180px;
  min-width: 0;
  overflow-wrap: anywhere;
}
.card-body {
  flex: 1;
  min-height: 0;
  padding: var(--space-4);
}
header + .card-body {
  padding-top: 0;
}
.flush {
  padding: 0;
  overflow: clip;
  border-radius: inherit;
}
header + .flush {
  border-top: 1px solid var(--border);
  border-radius: 0 0 var(--radius-large) var(--radius-large);
}
</style>
