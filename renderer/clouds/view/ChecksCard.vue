<script setup lang="ts">
import { CircleCheck, CircleX } from '@lucide/vue';
import { checksNote, formatPValue } from '../../../core/describe/cloud-facts.ts';
import { checkName } from '../../../core/describe/cloud-names.ts';
import type { CloudResult } from '../../../core/sampling/types.ts';
import { UiBadge, UiCard, UiState } from '../../ui/index.ts';

defineProps<{ result: CloudResult }>();
</script>

<template>
  <UiCard title="Checks" :description="result.checks.length > 0 ? checksNote(result) : undefined">
    <ul v-if="result.checks.length > 0" aria-label="Checks">
      <li v-for="{ name, passed, pValue, detail } in result.checks" :key="name">
        <div class="row">
          <h3>{{ checkName(name) }}</h3>
          <span class="spacer" />
          <span class="muted small">p-value {{ formatPValue(pValue) }}</span>
          <UiBadge :tone="passed ? 'good' : 'bad'">
            <component :is="passed ? CircleCheck : CircleX" :size="12" />
            {{ passed ? 'Passed' : 'Failed' }}
          </UiBadge>
        </div>
        <p class="muted small">{{ detail }}</p>
      </li>
    </ul>
    <UiState
      v-else
      kind="empty"
      title="Nothing to check"
      :message="result.count === 0 ? 'The cloud has no points.' : 'Theory gives no check for this cloud.'"
    />
  </UiCard>
</template>

<style scoped>
ul {
  padding: 0;
}

li {
  display: grid;
  gap: 2px;
  padding-block: var(--space-3);
  border-top: 1px solid var(--border);
}

li:last-child {
  padding-bottom: 0;
}
</style>
