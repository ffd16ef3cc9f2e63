<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { proofread, Typo } from '../../../core/sampling/constraints/scan.ts';
import { withFullStop } from '../../ui/field.ts';
import { TextField, UiButton } from '../../ui/index.ts';

const CONTEXT = 30;

const props = defineProps<{
  number: number;
  text: string;
  dimension: number;
  error?: string;
  isOnly: boolean;
}>();
defineEmits<{ change: [text: string]; remove: [] }>();

/** The parser's message counts the characters up to the fault. Here they are shown instead. */
const typo = computed(() => {
  const token = props.error && faultyToken();
  if (!token) return undefined;
  const { typed: word, at: from, problem } = token;
  const to = from + word.length;
  const { text } = props;
  return {
    before: (from > CONTEXT ? '…' : '') + text.slice(Math.max(0, from - CONTEXT), from),
    word,
    after: text.slice(to, to + CONTEXT) + (text.length > to + CONTEXT ? '…' : ''),
    message: withFullStop(`“${word}” at character ${from + 1} ${problem}`),
  };
});

function faultyToken(): Typo['token'] | undefined {
  try {
    proofread(props.text, props.dimension);
  } catch (error) {
    if (error instanceof Typo) return error.token;
  }
}
</script>

<template>
  <li class="constraint">
    <TextField
      :label="`Constraint ${number}`"
      :model-value="text"
      :error="typo?.message ?? error"
      placeholder="x1^2 + x2^2 <= 1"
      hide-label
      mono
      @update:model-value="$emit('change', $event)"
    />
    <UiButton
      variant="ghost"
      :icon="X"
      :label="`Remove constraint ${number}`"
      :disabled="isOnly"
      @click="$emit('remove')"
    />
    <code v-if="typo" class="pointer" aria-hidden="true"
      >{{ typo.before }}<mark>{{ typo.word }}</mark
      >{{ typo.after }}</code
    >
  </li>
</template>

<style scoped>
.constraint {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-1);
  align-items: start;
}

.pointer {
  padding: 4px 11px;
  border-radius: var(--radius);
  background: var(--surface-sunken);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

mark {
  border-radius: 3px;
  background: var(--bad-soft);
  color: var(--bad);
  font-weight: 700;
  text-decoration: underline wavy;
  text-underline-offset: 3px;
}
</style>
