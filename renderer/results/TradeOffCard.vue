<script setup lang="ts">
import { computed, reactive } from 'vue';
import type { Choices } from '../../core/charts/pictures.ts';
import { tradeOffChart } from '../../core/charts/trade-off.ts';
import type { Direction, Quantity } from '../../core/describe/quantities.ts';
import type { Ranking } from '../../core/selection/types.ts';
import ChartCard from '../charts/ChartCard.vue';
import { useChoice } from './choice.ts';
import ChoiceSelect from './ChoiceSelect.vue';

const props = defineProps<{ ranking: Ranking; choices: Choices }>();

const WAYS: { name: string; better?: Direction }[] = [
  { name: 'Not said' },
  { name: 'Lower', better: 'min' },
  { name: 'Higher', better: 'max' },
];

const up = useChoice(() => props.choices.quantities);
const others = computed(() => props.choices.quantities.filter((other) => other !== up.value));
const across = useChoice(
  () => others.value,
  () => others.value.find((other) => other === props.choices.opposite),
);

/** By quantity: which way the user says is better, where the question does not. */
const said = reactive(new Map<string, (typeof WAYS)[number]>());
const unsaid = computed(() => [up.value, across.value].filter(({ better }) => !better));
const asSaid = (quantity: Quantity): Quantity => ({
  ...quantity,
  better: quantity.better ?? said.get(quantity.name)?.better,
});
</script>

<template>
  <ChartCard stretch :draw="(look) => tradeOffChart(ranking, asSaid(across), asSaid(up), look)">
    <template v-if="others.length > 1 || unsaid.length > 0" #above>
      <div class="row">
        <template v-if="others.length > 1">
          <ChoiceSelect v-model="up" label="Show" :among="choices.quantities" />
          <ChoiceSelect v-model="across" label="Against" :among="others" />
        </template>
        <ChoiceSelect
          v-for="{ name } in unsaid"
          :key="name"
          :model-value="said.get(name) ?? WAYS[0]"
          :label="`Better ${name}`"
          :among="WAYS"
          @update:model-value="said.set(name, $event)"
        />
      </div>
    </template>
  </ChartCard>
</template>
