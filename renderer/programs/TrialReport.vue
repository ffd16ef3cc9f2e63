<script setup lang="ts">
import { computed } from 'vue';
import {
  describeGiven,
  describeRepeatable,
  describeSeconds,
  poolingNote,
} from '../../core/describe/program-trial.ts';
import type { Trial } from '../../service/engine/programs/trial.ts';

const props = defineProps<{ trial: Trial }>();

const texts = computed(() => {
  const { command, sent, printed, errorOutput } = props.trial;
  const all = {
    [sent === null ? 'Started' : 'Sent']: sent ?? JSON.stringify(command),
    'Came back': printed.join('\n') || '(nothing)',
    'Error output': errorOutput,
  };
  return Object.entries(all).filter(([, text]) => text);
});
const outputs = computed(() => Object.entries(props.trial.outputs));
const note = computed(() => poolingNote(props.trial.outputs));
</script>

<template>
  <dl>
    <template v-for="[label, text] in texts" :key="label">
      <dt>{{ label }}</dt>
      <dd>
        <pre tabindex="0">{{ text }}</pre>
      </dd>
    </template>
    <template v-if="outputs.length > 0">
      <dt>Read from it</dt>
      <dd>
        <p v-for="[name, given] in outputs" :key="name">
          <strong>{{ name }}</strong>: {{ describeGiven(given) }}
        </p>
        <p v-if="note" class="muted">{{ note }}</p>
      </dd>
    </template>
    <dt>Time</dt>
    <dd>{{ describeSeconds(trial.seconds) }}</dd>
    <template v-if="trial.repeatable !== null">
      <dt>Repeatable</dt>
      <dd>{{ describeRepeatable(trial.repeatable) }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: var(--space-2) var(--space-4);
  margin: 0;
}
dt {
  color: var(--muted);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
pre {
  max-height: 160px;
  margin: 0;
  padding: 2px var(--space-2);
  overflow-y: auto;
  border-radius: var(--radius);
  background: var(--surface-sunken);
  white-space: pre-wrap;
}
</style>
