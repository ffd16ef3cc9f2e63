<script setup lang="ts">
import { computed } from 'vue';
import { isPosition } from '../../core/charts/parameter-map.ts';
import { parameterChart, type Choices } from '../../core/charts/pictures.ts';
import type { Ranking } from '../../core/selection/types.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import ChartCard from '../charts/ChartCard.vue';
import { fieldsOr } from '../editor/paths.ts';
import { sensorSettings } from '../editor/settings.ts';
import { useChoice, type Named } from './choice.ts';
import ChoiceSelect from './ChoiceSelect.vue';

const props = defineProps<{ ranking: Ranking; choices: Choices; spec?: ExperimentSpec }>();

/** No parameter's name holds a control character. */
const NO_PARAMETER: Named = { name: '\n', label: 'No other' };

/** The editor's words for a sensor's numbers, in place of paths such as `sensors.1.position.0`. */
const labels = computed(() => {
  const sensors = fieldsOr(props.spec?.designs[0]).sensors;
  return new Map(sensorSettings(sensors).map(({ key, label }) => [key, label]));
});

const quantity = useChoice(() => props.choices.quantities);
const dimensions = computed(() =>
  props.choices.dimensions.map((dimension) => ({ ...dimension, label: labels.value.get(dimension.name) })),
);
const across = useChoice(() => dimensions.value);
const others = computed(() => dimensions.value.filter((other) => other !== across.value));
const seconds = computed(() => [...others.value, NO_PARAMETER]);
const second = useChoice(() => seconds.value);
const up = computed(() => others.value.find((other) => other === second.value));
</script>

<template>
  <ChartCard
    :stretch="!isPosition(across, up)"
    :draw="(look) => parameterChart(ranking, quantity, [across, up], look, spec)"
  >
    <template v-if="choices.quantities.length > 1 || others.length > 0" #above>
      <div class="row">
        <ChoiceSelect
          v-if="choices.quantities.length > 1"
          v-model="quantity"
          label="Show"
          :among="choices.quantities"
        />
        <template v-if="others.length > 0">
          <ChoiceSelect v-model="across" label="Against" :among="dimensions" />
          <ChoiceSelect v-model="second" label="And against" :among="seconds" />
        </template>
      </div>
    </template>
  </ChartCard>
</template>
