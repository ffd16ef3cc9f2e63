<script setup lang="ts">
import { computed } from 'vue';
import { splitVerdict } from '../../core/describe/answer.ts';
import type { Fact } from '../../core/describe/facts.ts';
import { UiCard } from '../ui/index.ts';
import type { Tone } from '../ui/wording.ts';
import FigureList from './FigureList.vue';

/** The slot holds buttons. While `changing`, a screen reader is spared each new sentence. */
const props = defineProps<{
  question?: string;
  sentence: string;
  figures: Fact[];
  note?: string;
  tone: Tone;
  changing?: boolean;
}>();
const parts = computed(() => splitVerdict(props.sentence));
</script>

<template>
  <UiCard :class="['verdict', tone]" role="group" aria-label="Verdict">
    <div class="top">
      <div class="words">
        <p v-if="question" class="muted question">{{ question }}</p>
        <p :class="['sentence', { long: parts[0].length > 160 }]" role="status" :aria-busy="changing">
          {{ parts[0] }}<span class="rest">{{ parts[1] }}</span>
        </p>
      </div>
      <div v-if="$slots.default" class="row"><slot /></div>
    </div>
    <FigureList v-if="figures.length > 0" class="below" :figures="figures" />
    <p v-if="note" class="muted small below">{{ note }}</p>
  </UiCard>
</template>

<style scoped>
.verdict.verdict {
  border-left: 4px solid var(--tone, var(--border-strong));
}
.good {
  --tone: var(--good);
}
.accent {
  --tone: var(--accent);
}
.warn {
  --tone: var(--warn);
}
.bad {
  --tone: var(--bad);
}
.top {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2) var(--space-4);
  min-height: var(--control);
  margin-top: -4px;
}
.top:only-child {
  margin-bottom: -4px;
}
.words {
  flex: 1 1 520px;
  min-width: 0;
}
.question {
  margin-bottom: 2px;
  overflow-wrap: anywhere;
}
.sentence {
  font-size: var(--text-large);
  font-variant-numeric: tabular-nums;
  font-weight: 560;
  overflow-wrap: anywhere;
}
.rest {
  display: block;
  font-size: var(--text-normal);
  font-weight: 400;
}
.long {
  font-size: 15px;
}
.below {
  margin: var(--space-3) 0 -4px;
}
</style>
