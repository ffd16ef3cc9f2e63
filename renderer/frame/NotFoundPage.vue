<script setup lang="ts">
import { Compass } from '@lucide/vue';
import { PageHeader, UiButton, UiCard, UiState } from '../ui/index.ts';
</script>

<template>
  <div class="page">
    <PageHeader title="Page not found" />
    <UiCard>
      <UiState
        kind="empty"
        :icon="Compass"
        title="There is no page at this address"
        message="Your saved work is in the history."
      >
        <UiButton variant="primary" @click="$router.push('/')">Go to the start</UiButton>
      </UiState>
    </UiCard>
  </div>
</template>
