<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../core/format.ts';
import { REPLACED_BY_PATHS, TRACKER_DEFAULTS } from '../../core/spec/tracker-fields.ts';
import SceneEditor from '../scene/SceneEditor.vue';
import { hasScene } from '../scene/scene.ts';
import { UiCard, UiFold } from '../ui/index.ts';
import type { Outline } from './check.ts';
import { useForm } from './form.ts';
import SettingField from './SettingField.vue';
import { INITIAL_COVARIANCE, LOSS_DISTANCE, STATE_AXES, TRACKER_GROUPS, type Setting } from './settings.ts';
import SpreadField from './SpreadField.vue';

const props = defineProps<{ outline?: Outline }>();

const form = useForm();
const resolved = computed(() =>
  props.outline?.simulator.kind === 'tracker' ? props.outline.simulator : undefined,
);
const hasRoutes = computed(() => form.get(['simulator', 'paths']) !== undefined);
const isSet = ({ key }: Setting): boolean => form.get(['simulator', key]) !== undefined;
const isReplaced = ({ key }: Setting): boolean =>
  hasRoutes.value && REPLACED_BY_PATHS.some((other) => other === key);
const shown = (settings: Setting[]): Setting[] =>
  settings.filter((setting) => !setting.folded && (isSet(setting) || !isReplaced(setting)));
const fallbacks = computed((): Record<string, unknown> => ({
  ...TRACKER_DEFAULTS,
  ...(hasRoutes.value && { scans: resolved.value?.scans }),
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
    <UiCard v-for="({ title, settings }, group) in TRACKER_GROUPS" :key="title" :title="title">
      <div class="stack">
        <div class="fields thirds">
          <SettingField
            v-for="setting in shown(settings)"
            :key="setting.key"
            :at="['simulator']"
            :setting="setting"
            :fallback="fallbacks[setting.key]"
          />
        </div>
        <UiFold
          v-if="group === 0"
          label="Map"
          hint="Place radars and routes."
          :wanted="hasScene(form.get([]))"
        >
          <SceneEditor />
        </UiFold>
        <UiFold
          v-for="setting in settings.filter(({ folded }) => folded)"
          :key="setting.key"
          :label="setting.label"
          :hint="setting.choices?.map(({ label }) => label).join(', ')"
          :wanted="isSet(setting)"
        >
          <div class="fields thirds">
            <SettingField :at="['simulator']" :setting="setting" :fallback="fallbacks[setting.key]" />
          </div>
        </UiFold>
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
