<script setup lang="ts">
import { Settings2 } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { formatPath } from '../../core/spec/parse.ts';
import { TRACKER_DEFAULTS } from '../../core/spec/tracker-fields.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import { useForm } from './form.ts';
import { fieldsOr, type Steps } from './paths.ts';
import SettingField from './SettingField.vue';
import { DESIGN_SETTINGS, INITIAL_COVARIANCE, STATE_AXES, TRACKER_GROUPS } from './settings.ts';
import SpreadField from './SpreadField.vue';
import { valueText } from './values.ts';

/** The tracker's settings that one design, or a generator's base, overrides. */
const props = defineProps<{ path: Steps; owner: string }>();

const form = useForm();
const open = ref(false);

const root = useTemplateRef('root');

// The button that opened the dialog may be gone when it closes.
watch(open, async (isOpen) => {
  await nextTick();
  if (!isOpen && !root.value?.contains(document.activeElement)) root.value?.querySelector('button')?.focus();
});

const overridden = computed(() =>
  DESIGN_SETTINGS.tracker.flatMap(({ key, label }) => {
    const path = [...props.path, key];
    const value = form.get(path);
    if (value === undefined) return [];
    return {
      key,
      label,
      path,
      text: Array.isArray(value) ? label : `${label} ${valueText(value)}`,
      error: form.error(path),
    };
  }),
);

const inherited = computed((): Record<string, unknown> => {
  const simulator = { ...TRACKER_DEFAULTS, ...fieldsOr(form.get(['simulator'])) };
  return { filterQ: form.get([...props.path, 'q']) ?? simulator.q, ...simulator };
});
</script>

<template>
  <div ref="root" class="own">
    <div v-for="{ key, path: at, text, error } in overridden" :key="key" :data-path="formatPath(at)">
      <button type="button" class="link-button small" @click="open = true">{{ text }}</button>
      <p v-if="error" class="field-error">{{ error }}</p>
    </div>
    <UiButton
      v-if="overridden.length === 0"
      variant="ghost"
      small
      :icon="Settings2"
      :aria-label="`Change settings for ${owner}`"
      @click="open = true"
    >
      <span class="words">Change settings</span>
    </UiButton>
    <UiDialog
      v-if="open"
      v-model:open="open"
      wide
      :title="`Own settings of ${owner}`"
      description="A blank field follows the simulator."
      @submit="open = false"
    >
      <div class="fields">
        <SettingField
          v-for="setting in TRACKER_GROUPS.flatMap(({ settings }) => settings)"
          :key="setting.key"
          :at="path"
          :setting="{ ...setting, help: undefined }"
          :fallback="inherited[setting.key]"
          inherits
        />
      </div>
      <SpreadField
        :path="[...path, INITIAL_COVARIANCE.key]"
        :label="INITIAL_COVARIANCE.label"
        :axes="STATE_AXES"
        need="semidefinite"
        :automatic="{ label: 'As the simulator', help: 'Tracks start as they do in every other design.' }"
      />
      <template #footer><UiButton type="submit" variant="primary">Done</UiButton></template>
    </UiDialog>
  </div>
</template>

<style scoped>
.own {
  display: grid;
  align-content: center;
  justify-items: start;
  min-height: var(--control);
  overflow-wrap: anywhere;
}
.own > .button {
  margin-left: -10px;
}
.link-button {
  text-align: left;
}
@media (width < 1000px) {
  td .words {
    display: none;
  }
}
</style>
