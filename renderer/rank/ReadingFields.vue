<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../service/kinds/ranking/preview.ts';
import { useForm } from '../editor/form.ts';
import OptionalText from '../editor/OptionalText.vue';
import SettingField from '../editor/SettingField.vue';
import type { Setting } from '../editor/settings.ts';
import { SwitchField, UiFold, type Choice } from '../ui/index.ts';

const props = defineProps<{ preview?: Preview }>();

const AT = ['reading'];
const FOLDED = ['header', 'decimal', 'delimiter', 'encoding'];
const SHAPES = {
  runs: 'A row per run',
  columns: 'A column per design',
  rows: 'A row of runs per design',
  summary: 'A summary row per design',
};
const DELIMITERS = { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', space: 'Space', '|': 'Bar' };

const form = useForm();

/** The first choice leaves it to the reader, and says what the reader found. */
function choice(key: string, label: string, labels: [string, string][], found?: string): Setting {
  const isLeft = form.get([...AT, key]) === undefined;
  const automatic: Choice<string> = { value: '', label: found && isLeft ? `${found} (found)` : 'Automatic' };
  return { key, label, choices: [automatic, ...labels.map(([value, text]) => ({ value, label: text }))] };
}

const shape = computed(() => form.get([...AT, 'shape']) ?? props.preview?.source?.shape);
const main = computed(() => {
  const { source, sheets = [] } = props.preview ?? {};
  return [
    ...(sheets.length > 1
      ? [
          choice(
            'sheet',
            'Sheet',
            sheets.map((name) => [name, name]),
            source?.sheet,
          ),
        ]
      : []),
    choice('shape', 'Shape', Object.entries(SHAPES), source ? SHAPES[source.shape] : undefined),
  ];
});

const hasRunLabels = computed(() => form.get([...AT, 'run']) !== undefined);
const switches = computed(() =>
  [
    {
      key: 'last' as const,
      label: 'Last row of each run',
      help: 'Otherwise all its rows are its values.',
      isUseful: hasRunLabels.value,
    },
    {
      key: 'paired' as const,
      label: 'Paired runs',
      help: `Runs with the same ${hasRunLabels.value ? 'label' : 'place'} shared their random numbers.`,
      isUseful: hasRunLabels.value || shape.value === 'columns' || shape.value === 'rows',
    },
  ].filter(({ key, isUseful }) => isUseful || form.get([...AT, key])),
);

const isText = computed(() => !props.preview?.sheets.length);
const HEADER_ROW = { key: 'header', label: 'Row of names', integer: true, help: '0 if the table has none.' };
</script>

<template>
  <div class="stack">
    <SettingField v-for="setting in main" :key="setting.key" :at="AT" :setting="setting" fallback="" />
    <OptionalText
      v-if="shape === 'rows'"
      :path="[...AT, 'value']"
      label="Columns of the runs"
      placeholder="Automatic"
      help="A pattern, such as run*."
    />
    <SwitchField
      v-for="{ key, label, help } in switches"
      :key="key"
      :label="label"
      :help="help"
      :error="form.error([...AT, key])"
      :model-value="Boolean(form.get([...AT, key]))"
      @update:model-value="form.set([...AT, key], $event || undefined)"
    />
    <UiFold label="If the table looks wrong" :wanted="FOLDED.some((key) => form.error([...AT, key]))">
      <SettingField :at="AT" :setting="HEADER_ROW" :fallback="preview?.headerRow ?? undefined" />
      <SettingField
        :at="AT"
        :setting="
          choice('decimal', 'Decimal mark', [
            ['point', 'Point: 1.5'],
            ['comma', 'Comma: 1,5'],
          ])
        "
        fallback=""
      />
      <template v-if="isText">
        <SettingField
          :at="AT"
          :setting="choice('delimiter', 'Delimiter', Object.entries(DELIMITERS))"
          fallback=""
        />
        <OptionalText
          :path="[...AT, 'encoding']"
          label="Code page"
          placeholder="Automatic"
          help="Such as windows-1252, if letters look wrong."
        />
      </template>
    </UiFold>
  </div>
</template>
