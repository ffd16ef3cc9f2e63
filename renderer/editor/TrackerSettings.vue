<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../core/format.ts';
import { TRACKER_DEFAULTS } from '../../core/spec/tracker-fields.ts';
import { UiCard } from '../ui/index.ts';
import type { Outline } from './check.ts';
import { useForm } from './form.ts';
import SettingField from './SettingField.vue';
import { INITIAL_COVARIANCE, LOSS_DISTANCE, STATE_AXES, TRACKER_GROUPS } from './settings.ts';
import SpreadField from './SpreadField.vue';

const props = defineProps<{ outline?: Outline }>();

const form = useForm();
const resolved = computed(() =>
  props.outline?.simulator.kind === 'tracker' ? props.outline.simulator : undefined,
);
const fallbacks = computed((): Record<string, unknown> => ({
  ...TRACKER_DEFAULTS,
  filterQ: form.get(['simulator', 'q']) ?? TRACKER_DEFAULTS.q,
}));
const automatic = computed(() => ({
  label: 'Automatic',
  help: 'A track starts as unsure of its place as the sharpest sensor of any design.',
  matrix: resolved.value?.initialCovariance,
}));
</script>

<template>
  <div class="stack">
    <UiCard v-for="{ title, settings } in TRACKER_GROUPS" :key="title" :title="title">
      <div class="fields thirds">
        <SettingField
          v-for="setting in settings"
          :key="setting.key"
          :at="['simulator']"
          :setting="setting"
          :fallback="fallbacks[setting.key]"
        />
      </div>
    </UiCard>
    <UiCard
      title="Starting and losing tracks"
      description="Give both yourself to compare scores between experiments."
    >
      <div class="fields thirds">
        <SettingField
          :at="['simulator']"
          :setting="LOSS_DISTANCE"
          :fallback="resolved && formatNumber(resolved.lossDistance)"
        />
        <SpreadField
          class="covariance"
          :path="['simulator', INITIAL_COVARIANCE.key]"
          :label="INITIAL_COVARIANCE.label"
          :axes="STATE_AXES"
          need="semidefinite"
          :automatic="automatic"
        />
      </div>
    </UiCard>
  </div>
</template>

<style scoped>
.covariance {
  grid-column: span 2;
}
</style>
