<script setup lang="ts">
import { computed, shallowRef, toRaw, watch } from 'vue';
import type { Failure } from '../../core/errors.ts';
import { REGION_NAMES } from '../../core/describe/cloud-names.ts';
import type { RegionKind } from '../../core/spec/cloud.ts';
import { fieldsOr } from '../editor/paths.ts';
import { choicesOf, isWithin, withoutPath } from '../ui/field.ts';
import { errorAt, reasonOf, SelectField, UiNotice } from '../ui/index.ts';
import { changed } from './cloud-file.ts';
import { REGION_HELPS } from './fields/helps.ts';
import { inFormWords, judgeRegion } from './problems.ts';
import { provideRegionForm, setKind, type RegionForm } from './region-form.ts';
import RegionFields from './RegionFields.vue';
import RegionPreview from './RegionPreview.vue';
import StrayKeys from './StrayKeys.vue';

/** A region inside another form. `failures` are that form's, and `path` is where the region stands in it. */
const props = defineProps<{
  modelValue: unknown;
  failures?: readonly Failure[];
  path?: string;
  names?: string[];
}>();
const emit = defineEmits<{ 'update:modelValue': [region: unknown] }>();

const KINDS = choicesOf(REGION_NAMES);

// One control may make several changes in a row, before the new value comes back as a prop.
const region = shallowRef(fieldsOr(toRaw(props.modelValue)));
const refusal = shallowRef<Failure>();
const aside = new Map<string, unknown>();
watch(
  () => JSON.stringify(props.modelValue ?? {}),
  (text) => {
    if (text !== JSON.stringify(region.value))
      [region.value, refusal.value] = [fieldsOr(JSON.parse(text)), undefined];
  },
);

const judgement = computed(() => judgeRegion(region.value));
const failures = computed(() => {
  if (refusal.value) return [refusal.value];
  if (judgement.value.failures.length > 0) return judgement.value.failures;
  const { failures: outer = [], path = 'region' } = props;
  return outer
    .filter((failure) => isWithin(failure, path))
    .map((failure) =>
      inFormWords({
        ...failure,
        path: `region${failure.path!.slice(path.length)}`,
        message: withoutPath(failure.message, failure.path),
      }),
    );
});
const ofWhole = computed(() => failures.value.find(({ path }) => path === 'region'));

const form: RegionForm = {
  get region() {
    return region.value;
  },
  get parsed() {
    return judgement.value.region;
  },
  get failures() {
    return failures.value;
  },
  get names() {
    return props.names;
  },
  isCloud: false,
  error: (path) => errorAt(failures.value, path),
  refuse: (failure) => (refusal.value = failure),
  setRegion: (changes) => form.replaceRegion(changed(region.value, changes)),
  replaceRegion(next) {
    [region.value, refusal.value] = [fieldsOr(next), undefined];
    emit('update:modelValue', JSON.parse(JSON.stringify(region.value)));
  },
  putAside: (name, value) => value !== undefined && aside.set(name, value),
  recall: (name) => aside.get(name),
};
provideRegionForm(form);
</script>

<template>
  <div class="region-editor">
    <div class="sides">
      <div class="stack">
        <StrayKeys :file="{ region }" @mended="form.replaceRegion($event.region)" />
        <div class="fields">
          <SelectField
            label="Kind of region"
            :options="KINDS"
            :model-value="region.kind as RegionKind"
            :help="`${REGION_HELPS[region.kind as RegionKind]}.`"
            :error="form.error('region.kind')"
            @update:model-value="setKind(form, $event)"
          />
          <RegionFields />
        </div>
        <UiNotice v-if="ofWhole" tone="bad">{{ reasonOf(ofWhole) }}</UiNotice>
      </div>
      <RegionPreview :region="form.parsed" :names="names" />
    </div>
  </div>
</template>

<style scoped>
.region-editor {
  container-type: inline-size;
  --field-width: 170px;
}

.sides {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 220px;
  gap: var(--space-4);
  align-items: start;
}

@container (width < 620px) {
  .sides {
    grid-template-columns: minmax(0, 1fr);
  }

  figure {
    max-width: 260px;
  }
}
</style>
