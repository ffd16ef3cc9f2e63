<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { inputsChart, tellingAxes } from '../../core/charts/inputs.ts';
import {
  CHARTED_RUNS,
  drawnRunColumns,
  drawnRunsOf,
  firstShown,
  LISTED_RUNS,
  withInputs,
  worstEndOf,
  worstRunsNote,
  worstRunsTitle,
  type End,
} from '../../core/describe/inputs.ts';
import type { ExperimentRecord, ExperimentResult } from '../../service/kinds/experiment/types.ts';
import ChartCard from '../charts/ChartCard.vue';
import { useAnswer } from '../results/answer.ts';
import TableCard from '../results/TableCard.vue';
import { call } from '../state/index.ts';
import { SelectField, UiNotice, UiSegmented } from '../ui/index.ts';

/** For an experiment with uncertain inputs. */
const props = defineProps<{ record: ExperimentRecord; result: ExperimentResult }>();

const REST_MS = 1000;
const MOST_CHOICES = 500;
const ENDS: { value: End; label: string }[] = [
  { value: 'highest', label: 'Highest' },
  { value: 'lowest', label: 'Lowest' },
];

const chosenName = ref<string>();
const chosenEnd = ref<End>();
const chosenAxes = ref<number[]>();
const ranked = computed(() => firstShown(props.result.designs, chosenName.value ?? props.result.best));
const designs = computed(() =>
  props.result.designs
    .filter((design, at) => design.runs > 0 && (at < MOST_CHOICES || design === ranked.value))
    .map(({ name }) => ({ value: name, label: name })),
);
watch(chosenName, () => (chosenEnd.value = undefined));

const { value: shown, failure } = useAnswer(
  () => [props.record.result?.analysis, ranked.value?.name, ranked.value?.runs, chosenEnd.value],
  async () => {
    const [{ id, spec }, design] = [props.record, ranked.value];
    if (!design) return undefined;
    const of = { id, analysis: props.record.result?.analysis, design: design.name };
    const end = chosenEnd.value ?? worstEndOf(spec, design);
    const [first, worst] = await Promise.all([
      call('experiment.runs', { ...of, choice: 'first', limit: CHARTED_RUNS }),
      call('experiment.runs', { ...of, choice: end, limit: LISTED_RUNS }),
    ]);
    const drawn = drawnRunsOf(spec, design, first);
    return { drawn, end, axes: tellingAxes(drawn), worst: withInputs(spec, design.name, worst) };
  },
  REST_MS,
);

const axes = computed(() => chosenAxes.value ?? shown.value!.axes);
const inputs = computed(() => shown.value!.drawn.columns.map((label, value) => ({ value, label })));
</script>

<template>
  <div class="stack">
    <UiNotice v-if="failure" tone="bad" title="The runs could not be read">{{ failure.message }}</UiNotice>
    <div v-if="shown && ranked" :class="inputs.length > 2 ? 'stack' : 'columns'">
      <ChartCard :draw="(look) => inputsChart(shown!.drawn, look, axes)">
        <template #above>
          <div class="fields">
            <SelectField
              v-if="designs.length > 1"
              label="Design"
              :options="designs"
              :model-value="ranked.name"
              @update:model-value="chosenName = $event"
            />
            <template v-if="inputs.length > 2">
              <SelectField
                v-for="(label, side) in ['Across', 'Up']"
                :key="label"
                :label="label"
                :options="inputs"
                :model-value="axes[side]"
                @update:model-value="chosenAxes = axes.with(side, $event)"
              />
            </template>
          </div>
        </template>
      </ChartCard>
      <TableCard
        :title="worstRunsTitle(record.spec, shown.drawn, shown.end)"
        :description="worstRunsNote(shown.drawn)"
        :columns="drawnRunColumns(record.spec, shown.drawn)"
        :rows="shown.worst"
      >
        <template #actions>
          <UiSegmented
            label="Which runs"
            :options="ENDS"
            :model-value="shown.end"
            @update:model-value="chosenEnd = $event"
          />
        </template>
      </TableCard>
    </div>
  </div>
</template>
