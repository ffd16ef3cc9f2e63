<script setup lang="ts">
import { computed } from 'vue';
import { differencesChart, estimatesChart } from '../../core/charts/estimates.ts';
import { parallelChart } from '../../core/charts/parallel.ts';
import { choicesOf, hasDifferences } from '../../core/charts/pictures.ts';
import type { Ranking } from '../../core/selection/types.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import ChartCard from '../charts/ChartCard.vue';
import ChartRow from '../charts/ChartRow.vue';
import { useChoice } from './choice.ts';
import ChoiceSelect from './ChoiceSelect.vue';
import ParameterCard from './ParameterCard.vue';
import TradeOffCard from './TradeOffCard.vue';

/** The pictures of an answer. The slot's card comes first, and `last` follows them. */
const props = defineProps<{ ranking: Ranking; spec?: ExperimentSpec }>();

const choices = computed(() => choicesOf(props.ranking, props.spec));
const hasParameters = computed(() => choices.value.dimensions.length > 0 && !choices.value.byScale);
const quantity = useChoice(() => choices.value.quantities);
</script>

<template>
  <ChartRow>
    <slot />
    <ChartCard v-if="choices.byScale" stretch :draw="choices.byScale" />
    <ParameterCard v-if="hasParameters && choices.leadsByParameters" v-bind="{ ranking, choices, spec }" />
    <ChartCard stretch :draw="(look) => estimatesChart(ranking, look, quantity)">
      <template v-if="choices.quantities.length > 1" #actions>
        <ChoiceSelect v-model="quantity" label="Estimates of" hide-label :among="choices.quantities" />
      </template>
    </ChartCard>
    <ChartCard v-if="hasDifferences(ranking)" stretch :draw="(look) => differencesChart(ranking, look)" />
    <ParameterCard v-if="hasParameters && !choices.leadsByParameters" v-bind="{ ranking, choices, spec }" />
    <TradeOffCard v-if="choices.opposite" :ranking="ranking" :choices="choices" />
    <slot name="last" />
    <ChartCard
      v-if="choices.dimensions.length > 2"
      class="whole"
      :draw="(look) => parallelChart(ranking, look)"
    />
  </ChartRow>
</template>

<style scoped>
.whole.whole {
  flex-basis: 100%;
}
</style>
