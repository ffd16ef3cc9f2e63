<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick } from 'vue';
import { readAt } from '../../core/spec/designs-paths.ts';
import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { TRACKER_DEFAULTS } from '../../core/spec/tracker-fields.ts';
import { TextField, UiButton, UiMenu } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import DesignConditions from './DesignConditions.vue';
import DesignRegion from './DesignRegion.vue';
import type { Layout } from './designs.ts';
import { useForm } from './form.ts';
import GridAxis from './GridAxis.vue';
import NamedValues from './NamedValues.vue';
import OwnSettings from './OwnSettings.vue';
import { fieldsOr, listOr, valueAt } from './paths.ts';
import { focusPath } from './problems.ts';
import SensorList from './SensorList.vue';
import SettingField from './SettingField.vue';
import {
  DESIGN_SETTINGS,
  sensorSettings,
  SYNTHETIC_DEFAULTS,
  SYNTHETIC_DESIGN,
  type Setting,
} from './settings.ts';

const props = defineProps<{ kind: SimulatorKind; layout: Layout }>();

const GRID = ['designs', 'grid'];
const BASE = ['designs', 'base'];
const SAMPLE = ['designs', 'sample'];

const form = useForm();
const varied = computed(() => Object.keys(fieldsOr(form.get(GRID))));
const sampled = computed(() => [form.get([...SAMPLE, 'parameters'])].flat());
const isFixed = (key: string): boolean => !varied.value.includes(key) && !sampled.value.includes(key);
const hasOrders = computed(() => props.layout === 'orders');
const hasOwnSensors = computed(() => props.kind === 'tracker' && !hasOrders.value);
const scales = computed(() =>
  [...new Set(listOr(form.get(['uncertain'])).map((input) => valueAt(input, ['scale'])))]
    .filter((key) => typeof key === 'string')
    .filter((key) => !DESIGN_SETTINGS[props.kind].some((setting) => setting.key === key))
    .map((key) => ({ key, label: key })),
);
const variable = computed((): Setting[] => [
  ...(hasOwnSensors.value ? [{ key: 'sensors', label: 'Sensors' }] : []),
  ...scales.value,
  ...DESIGN_SETTINGS[props.kind],
  ...(hasOwnSensors.value ? sensorSettings(form.get([...BASE, 'sensors'])) : []),
]);
const axes = computed(() =>
  varied.value.map((key) => variable.value.find((setting) => setting.key === key) ?? { key, label: key }),
);

async function vary({ key, choices }: Setting): Promise<void> {
  const valueOf = (name: string): unknown =>
    readAt(form.get(BASE), name.split('.')) ??
    form.get(['simulator', name]) ??
    valueAt(TRACKER_DEFAULTS, [name]);
  const present = valueOf(key) ?? (key === 'filterQ' ? valueOf('q') : undefined);
  form.set([...GRID, key], choices?.map(({ value }) => value) ?? (present === undefined ? [] : [present]));
  await nextTick();
  focusPath(`designs.grid.${key}`);
}

const offers = computed(() =>
  variable.value
    .filter(({ key }) => isFixed(key))
    .map((setting) => ({ label: setting.label, action: () => vary(setting) })),
);

/** A file may give a program's fixed parameters bare, without the key "parameters" around them. */
const hasBareBase = computed(() => {
  const keys = Object.keys(fieldsOr(form.get(BASE)));
  return props.kind === 'command' && keys.length > 0 && !keys.includes('parameters');
});

function setPrefix(name: string): void {
  const needs = props.kind === 'command' ? { parameters: {} } : {};
  form.set(BASE, { ...needs, ...fieldsOr(form.get(BASE)), name: name || undefined });
}
</script>

<template>
  <div class="stack generator">
    <section v-if="hasOrders" class="stack tight">
      <h3>Sensors</h3>
      <SensorList :path="['designs', 'allOrders']" label="Sensors to order" />
      <p class="field-help">Every distinct order becomes a design. Equal sensors are not told apart.</p>
    </section>

    <DesignRegion v-if="form.get(SAMPLE) !== undefined" :path="SAMPLE" :kind="kind">
      <SettingField :at="SAMPLE" :setting="{ key: 'count', label: 'Candidates', integer: true }" />
    </DesignRegion>

    <section class="stack tight" data-path="designs">
      <h3>{{ layout === 'grid' ? 'What varies' : 'Also vary' }}</h3>
      <NamedValues v-if="kind === 'command'" :path="GRID" label="Parameters to vary" lists />
      <template v-else>
        <GridAxis
          v-for="setting in axes"
          :key="setting.key"
          :setting="setting"
          @remove="form.set([...GRID, setting.key], undefined)"
        />
        <div class="row">
          <UiMenu :items="offers" align="start">
            <UiButton small :icon="Plus" :disabled="offers.length === 0">Vary a setting</UiButton>
          </UiMenu>
        </div>
      </template>
      <p v-if="form.ownError(['designs'])" class="field-error">{{ form.ownError(['designs']) }}</p>
      <DesignConditions />
    </section>

    <section class="stack tight" data-path="designs.base">
      <h3>The same in every design</h3>
      <SensorList
        v-if="hasOwnSensors && isFixed('sensors')"
        :path="[...BASE, 'sensors']"
        label="Sensors of every design"
      />
      <OwnSettings v-if="kind === 'tracker'" :path="BASE" owner="these designs" />
      <NamedValues
        v-if="kind === 'command'"
        :path="hasBareBase ? BASE : [...BASE, 'parameters']"
        label="Fixed parameters"
      />
      <div class="fields">
        <template v-if="kind === 'synthetic'">
          <SettingField
            v-for="setting in SYNTHETIC_DESIGN.filter(({ key }) => isFixed(key))"
            :key="setting.key"
            :at="BASE"
            :setting="setting"
            :fallback="SYNTHETIC_DEFAULTS[setting.key]"
          />
        </template>
        <TextField
          v-if="!hasBareBase"
          label="Start of each name"
          placeholder="Optional"
          :model-value="entryText(form.get([...BASE, 'name']))"
          :error="form.error([...BASE, 'name'])"
          @update:model-value="setPrefix"
        />
      </div>
    </section>
  </div>
</template>

<style scoped>
.generator {
  gap: 20px;
}
</style>
