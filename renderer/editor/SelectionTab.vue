<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../core/format.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { SwitchField, UiCard } from '../ui/index.ts';
import { useForm } from './form.ts';
import OptionalText from './OptionalText.vue';
import SettingField from './SettingField.vue';
import { BUDGET, OCBA_START } from './settings.ts';
import VerdictFields from './VerdictFields.vue';

defineProps<{ kind?: SimulatorKind }>();

const AT = ['selection'];
const DEFAULTS = selectionSchema.parse({});

const form = useForm();
const isOcba = computed(() => form.get([...AT, 'procedure']) === 'ocba');
</script>

<template>
  <div class="stack">
    <UiCard title="What is best, and when to stop">
      <div class="fields thirds">
        <VerdictFields :at="AT" />
        <SettingField :at="AT" :setting="BUDGET" :fallback="formatCount(DEFAULTS.maxRuns)" />
        <template v-for="setting in OCBA_START" :key="setting.key">
          <SettingField
            v-if="isOcba || form.error([...AT, setting.key])"
            :at="AT"
            :setting="setting"
            :fallback="DEFAULTS[setting.key]"
          />
        </template>
        <SwitchField
          class="wide"
          label="Spend the whole budget"
          help="Go on to the last run, however sure the pick is before then."
          :model-value="form.get([...AT, 'confidence']) === null"
          @update:model-value="form.set([...AT, 'confidence'], $event ? null : undefined)"
        />
      </div>
    </UiCard>
    <UiCard title="Random numbers">
      <div class="fields thirds">
        <OptionalText
          :path="['seed']"
          label="Seed"
          placeholder="Drawn afresh"
          help="Any text. The same seed gives the same result."
        />
        <SwitchField
          class="common"
          label="Common random numbers"
          :help="
            kind === 'synthetic'
              ? 'Synthetic designs are always independent.'
              : 'Every design meets the same chance events in a run, so that fewer runs tell them apart.'
          "
          :model-value="Boolean(form.get([...AT, 'commonRandomNumbers']) ?? DEFAULTS.commonRandomNumbers)"
          :error="form.error([...AT, 'commonRandomNumbers'])"
          data-path="selection.commonRandomNumbers"
          @update:model-value="form.set([...AT, 'commonRandomNumbers'], $event)"
        />
      </div>
    </UiCard>
  </div>
</template>

<style scoped>
.common {
  grid-column: span 2;
  margin-top: 28px;
}
</style>
