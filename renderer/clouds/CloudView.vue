<script setup lang="ts">
import type { CloudRecord } from '../../service/kinds/cloud/record.ts';
import { UiCard, UiState } from '../ui/index.ts';
import FinishedCloud from './view/FinishedCloud.vue';
import SettingsCards from './view/SettingsCards.vue';

defineProps<{ record: CloudRecord }>();
</script>

<template>
  <FinishedCloud v-if="record.result && record.details" :key="record.id" :record="record" />
  <template v-else>
    <UiCard>
      <UiState
        v-if="record.status === 'running'"
        kind="busy"
        title="Drawing the cloud…"
        message="Its charts and checks appear here once every point is drawn."
      />
      <UiState
        v-else
        kind="empty"
        title="This cloud has no points"
        message="“Duplicate” opens its settings, so that you can draw it again."
      />
    </UiCard>
    <SettingsCards :record="record" />
  </template>
</template>
