<script setup lang="ts">
import { computed } from 'vue';
import { SelectField } from '../../ui/index.ts';
import { useRegionForm } from '../region-form.ts';

/** The choice that the region holds under `name`. `helps` explains each choice, with the default first; '' leaves the key out. */
const props = defineProps<{
  name: string;
  label: string;
  helps: Record<string, string>;
  names: Record<string, string>;
}>();
const emit = defineEmits<{ chosen: [] }>();

const form = useRegionForm();
const options = computed(() =>
  Object.keys(props.helps).map((value) => ({ value, label: props.names[value] })),
);
const chosen = computed({
  get: () => String(form.region[props.name] ?? options.value[0].value),
  set(value) {
    form.setRegion({ [props.name]: value || undefined });
    emit('chosen');
  },
});
</script>

<template>
  <SelectField
    v-model="chosen"
    v-bind="{ label, options }"
    :help="helps[chosen]"
    :error="form.error(`region.${name}`)"
  />
</template>
