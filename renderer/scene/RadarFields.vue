<script setup lang="ts">
import type { Steps } from '../editor/paths.ts';
import SettingField from '../editor/SettingField.vue';
import { DETECTION, EVERY, RADAR } from '../editor/settings.ts';
import ListedNumber from './ListedNumber.vue';

/** A radar's settings. Where the designs vary its place, `unplaced` leaves that out. */
defineProps<{ at: Steps; unplaced?: boolean }>();

const FALLBACKS: Record<string, unknown> = {
  maxRange: 'None',
  detectionProbability: 'As the design',
  every: 1,
};
</script>

<template>
  <div class="fields">
    <template v-if="!unplaced">
      <ListedNumber :path="[...at, 'position', 0]" label="x" />
      <ListedNumber :path="[...at, 'position', 1]" label="y" />
    </template>
    <SettingField
      v-for="setting in [...RADAR, DETECTION[0], EVERY]"
      :key="setting.key"
      :at="at"
      :setting="setting"
      :fallback="FALLBACKS[setting.key]"
    />
  </div>
</template>
