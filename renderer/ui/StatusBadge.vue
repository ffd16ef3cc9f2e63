<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import UiBadge from './UiBadge.vue';
import { STATUS_LOOKS } from './wording.ts';

defineProps<{ status: keyof typeof STATUS_LOOKS }>();
</script>

<template>
  <UiBadge :tone="STATUS_LOOKS[status].tone">
    <LoaderCircle v-if="status === 'running'" class="spin" :size="12" />
    {{ STATUS_LOOKS[status].label }}
  </UiBadge>
</template>
