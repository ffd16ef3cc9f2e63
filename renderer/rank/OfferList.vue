<script setup lang="ts">
import { CornerDownRight } from '@lucide/vue';
import type { Offer } from '../../service/kinds/ranking/options.ts';

defineProps<{ offers: Offer[] }>();
defineEmits<{ take: [offer: Offer] }>();
</script>

<template>
  <ul v-if="offers.length > 0" aria-label="Ways to read it">
    <li v-for="offer in offers" :key="offer.about">
      <button type="button" class="link-button" @click="$emit('take', offer)">
        <CornerDownRight :size="14" />{{ offer.about[0].toUpperCase() + offer.about.slice(1) }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin-top: var(--space-1);
  padding: 0;
  list-style: none;
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 26px;
  font-weight: 550;
  text-align: left;
}
svg {
  flex: none;
}
</style>
