<script setup lang="ts">
import { computed } from 'vue';
import type { SyntheticNoise } from '../../core/spec/synthetic.ts';
import { SelectField, UiCard } from '../ui/index.ts';
import { useForm } from './form.ts';
import SettingField from './SettingField.vue';
import { noiseDefaults, NOISES, SYNTHETIC_DEFAULTS, VALUES_PER_RUN } from './settings.ts';

const NOISE = ['simulator', 'noise'];
const KINDS = Object.entries(NOISES).map(([value, { label }]) => ({
  value: value as SyntheticNoise['kind'],
  label,
}));

const form = useForm();
const kind = computed({
  get: () =>
    (form.get(NOISE) === undefined
      ? KINDS[0]
      : KINDS.find(({ value }) => value === form.get([...NOISE, 'kind']))
    )?.value,
  set: (next) => form.set(NOISE, { kind: next }),
});
</script>

<template>
  <UiCard
    title="Synthetic noise"
    description="A value is the design’s mean, plus its sigma times this noise."
  >
    <div class="fields">
      <SettingField
        :at="['simulator']"
        :setting="VALUES_PER_RUN"
        :fallback="SYNTHETIC_DEFAULTS.valuesPerRun"
      />
      <SelectField
        v-model="kind"
        label="Noise"
        :options="KINDS"
        :error="kind ? undefined : form.error(NOISE)"
        data-path="simulator.noise"
      />
      <template v-if="kind">
        <SettingField
          v-for="setting in NOISES[kind].settings"
          :key="setting.key"
          :at="NOISE"
          :setting="setting"
          :fallback="noiseDefaults(kind)[setting.key]"
        />
      </template>
    </div>
  </UiCard>
</template>
