<script setup lang="ts">
import { computed } from 'vue';
import { isObject } from '../../core/spec/experiment-fields.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import { provideForm, useForm } from './form.ts';
import { fieldsOr, type Steps } from './paths.ts';
import SettingField from './SettingField.vue';
import { DETECTION } from './settings.ts';
import SpreadField from './SpreadField.vue';

const props = defineProps<{ path: Steps; title: string }>();
defineEmits<{ close: [] }>();

const outer = useForm();
const isLong = computed(() => isObject(outer.get(props.path)));

// The fields always see the long form, {noise, …}; the file gets the short one while that says it all.
provideForm({
  read: () => (isLong.value ? outer.get(props.path) : { noise: outer.get(props.path) }),
  write(next) {
    const { noise, ...others } = fieldsOr(next);
    outer.set(props.path, Object.keys(others).length > 0 ? next : noise);
  },
  failures: () =>
    ['noise', ...DETECTION.map(({ key }) => key)].flatMap((key) => {
      const message = isLong.value
        ? outer.error([...props.path, key])
        : key === 'noise' && outer.error(props.path);
      return message ? { code: 'bad-input', message, path: key } : [];
    }),
});
</script>

<template>
  <UiDialog
    open
    :title="title"
    description="Changes apply as you type."
    @update:open="$emit('close')"
    @submit="$emit('close')"
  >
    <SpreadField :path="['noise']" label="Measurement noise" :axes="['x', 'y']" need="definite" />
    <div class="fields">
      <SettingField
        v-for="setting in DETECTION"
        :key="setting.key"
        :at="[]"
        :setting="setting"
        fallback="As the design"
      />
    </div>
    <template #footer><UiButton type="submit" variant="primary">Done</UiButton></template>
  </UiDialog>
</template>
