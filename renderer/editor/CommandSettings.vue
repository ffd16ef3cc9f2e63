<script setup lang="ts">
import { ArrowUp, Plus, X } from '@lucide/vue';
import { computed, nextTick } from 'vue';
import { TextField, UiButton, UiCard } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { useExperimentDraft } from './draft.ts';
import { useForm } from './form.ts';
import { listOr, moved } from './paths.ts';
import { focusPath } from './problems.ts';
import SettingField from './SettingField.vue';
import { COMMAND_DEFAULTS, COMMAND_MODE, TIMEOUT } from './settings.ts';

const COMMAND = ['simulator', 'command'];

const form = useForm();
const { state: draft, undo } = useExperimentDraft();
const words = computed(() => {
  const written = form.get(COMMAND);
  return listOr(written).length > 0 ? listOr(written) : [typeof written === 'string' ? written : ''];
});
const isOnce = computed(() => form.get(['simulator', 'mode']) === 'once');

async function change(next: unknown[], focused: number): Promise<void> {
  form.set(COMMAND, next);
  await nextTick();
  focusPath(`simulator.command[${focused}]`);
}

function setFolder(folder: string): void {
  undo.typing('folder', () => (draft.value = { ...draft.value, folder: folder || null }));
}
</script>

<template>
  <div class="columns">
    <UiCard
      title="Command"
      description="It runs without a shell, so each argument has its own line and needs no quotes."
    >
      <div class="stack tight">
        <TextField
          label="Program"
          mono
          placeholder="python3"
          :model-value="entryText(words[0])"
          :error="form.ownError(COMMAND) ?? form.error([...COMMAND, 0])"
          data-path="simulator.command"
          @update:model-value="form.set(COMMAND, words.with(0, $event))"
        />
        <div
          v-for="place in words.length - 1"
          :key="place"
          class="argument"
          :data-path="`simulator.command[${place}]`"
        >
          <TextField
            :label="`Argument ${place}`"
            hide-label
            mono
            :placeholder="`Argument ${place}`"
            :model-value="entryText(words[place])"
            :error="form.error([...COMMAND, place])"
            @update:model-value="form.set([...COMMAND, place], $event)"
          />
          <UiButton
            variant="ghost"
            :icon="ArrowUp"
            :label="`Move argument ${place} up`"
            :disabled="place === 1"
            @click="change(moved(words, place, place - 1), place - 1)"
          />
          <UiButton
            variant="ghost"
            :icon="X"
            :label="`Remove argument ${place}`"
            @click="change(words.toSpliced(place, 1), place - 1)"
          />
        </div>
        <div class="row">
          <UiButton small :icon="Plus" @click="change([...words, ''], words.length)"
            >Add an argument</UiButton
          >
        </div>
        <TextField
          class="folder"
          label="Folder"
          mono
          help="The full path of the folder to run it in. Blank: the folder that sigmabench was started in."
          :model-value="draft.folder ?? ''"
          @update:model-value="setFolder"
        />
      </div>
    </UiCard>
    <UiCard title="How it answers">
      <div class="stack">
        <div class="fields">
          <SettingField :at="['simulator']" :setting="COMMAND_MODE" :fallback="COMMAND_DEFAULTS.mode" />
          <SettingField :at="['simulator']" :setting="TIMEOUT" :fallback="COMMAND_DEFAULTS.timeoutSeconds" />
        </div>
        <p v-if="isOnce" class="muted">
          Write <code>{seed}</code>, <code>{run}</code> or a parameter’s name in braces, such as
          <code>{gain}</code>, in an argument, and it is filled in for each run. The last line that the
          program prints must hold the run’s numbers.
        </p>
        <template v-else>
          <p class="muted">For each run, the program reads one line such as this:</p>
          <pre>{"design": "A", "parameters": {"gain": 2}, "run": 0, "seed": 123}</pre>
          <p class="muted">It answers with one line: a number, or a list such as <code>[0.3, 0.1]</code>.</p>
        </template>
      </div>
    </UiCard>
  </div>
</template>

<style scoped>
.argument {
  display: grid;
  grid-template-columns: 1fr auto auto;
  gap: var(--space-1);
}
.folder {
  margin-top: var(--space-2);
}
pre {
  margin-block: -8px;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  white-space: pre-wrap;
}
</style>
