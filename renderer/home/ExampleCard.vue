<script setup lang="ts">
import { Play } from '@lucide/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { Example } from '../../service/files/examples.ts';
import { useOpening } from '../frame/opening.ts';
import { attempt } from '../state/index.ts';
import { UiButton } from '../ui/index.ts';
import { startExample } from './examples.ts';

const props = defineProps<{ example: Example }>();

const router = useRouter();
const { openFile } = useOpening();
const starting = ref(false);

function open(): Promise<void> {
  const { path, folder, file } = props.example;
  return openFile({ path, folder, name: file.split('/').at(-1)! }, { trusted: true });
}

async function run(): Promise<void> {
  starting.value = true;
  // A track file's result is not saved, and its page shows it as soon as it opens.
  await attempt(async () =>
    props.example.kind === 'track' ? open() : router.push(`/record/${await startExample(props.example)}`),
  );
  starting.value = false;
}
</script>

<template>
  <li class="example">
    <h3>{{ example.name }}</h3>
    <p class="muted">{{ example.description }}</p>
    <div class="row">
      <UiButton
        class="run"
        small
        :icon="Play"
        :busy="starting"
        :aria-label="`Run ${example.name}`"
        @click="run"
        >Run</UiButton
      >
      <UiButton
        v-if="example.kind !== 'track'"
        variant="ghost"
        small
        :aria-label="`Open ${example.name}`"
        @click="attempt(open)"
      >
        {{ example.kind === 'data' ? 'Open the table' : 'Open in the editor' }}
      </UiButton>
    </div>
  </li>
</template>

<style scoped>
.example {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  padding: 14px var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
}
p {
  flex: 1;
  margin-bottom: var(--space-2);
  font-size: 13px;
}
.button.run {
  border-color: transparent;
  background: var(--accent-soft);
  color: var(--accent);
}
.button.run:hover {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
