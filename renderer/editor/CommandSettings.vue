<script setup lang="ts">
import { ArrowUp, FileCode, Plus, X } from '@lucide/vue';
import { computed, nextTick, ref } from 'vue';
import BrowseDialog from '../programs/BrowseDialog.vue';
import OutputUnits from '../programs/OutputUnits.vue';
import TemplateDialog from '../programs/TemplateDialog.vue';
import TrialCard from '../programs/TrialCard.vue';
import { SwitchField, TextField, UiButton, UiCard, UiFold } from '../ui/index.ts';
import { entryText } from '../ui/number-entry.ts';
import { useExperimentDraft } from './draft.ts';
import { useForm } from './form.ts';
import { listOr, moved, withValue } from './paths.ts';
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

const browsing = ref<'program' | 'folder'>();
const templating = ref(false);

/** One change, so that one Undo takes it back. */
function choose(folder: string, command?: string[]): void {
  const { file } = draft.value;
  const program = command && {
    file: withValue(file, COMMAND, command),
    trusted: true,
    seenOutputs: undefined,
  };
  draft.value = { ...draft.value, folder, ...program };
  browsing.value = undefined;
}

const wantsMore = computed(
  () =>
    ['answers', 'lines'].some((key) => form.get(['simulator', key]) !== undefined) ||
    Boolean(form.error(['simulator', 'outputs'])),
);
</script>

<template>
  <div class="stack">
    <div class="columns">
      <UiCard
        title="Command"
        description="It runs without a shell, so each argument has its own line and needs no quotes."
      >
        <template #actions>
          <UiButton small :icon="FileCode" @click="templating = true">Start from a template</UiButton>
        </template>
        <div class="stack tight">
          <div class="browsed">
            <TextField
              label="Program"
              mono
              placeholder="python3"
              :model-value="entryText(words[0])"
              :error="form.ownError(COMMAND) ?? form.error([...COMMAND, 0])"
              data-path="simulator.command"
              @update:model-value="form.set(COMMAND, words.with(0, $event))"
            />
            <UiButton aria-label="Browse for the program" @click="browsing = 'program'">Browse…</UiButton>
          </div>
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
          <div class="browsed folder">
            <TextField
              label="Folder"
              mono
              help="The full path of the folder to run it in. Blank: the folder that sigmabench was started in."
              :model-value="draft.folder ?? ''"
              @update:model-value="setFolder"
              :error="form.error(['folder'])"
              data-path="folder"
            />
            <UiButton aria-label="Browse for the folder" @click="browsing = 'folder'">Browse…</UiButton>
          </div>
        </div>
      </UiCard>
      <UiCard title="How it answers">
        <div class="stack">
          <div class="fields">
            <SettingField :at="['simulator']" :setting="COMMAND_MODE" :fallback="COMMAND_DEFAULTS.mode" />
            <SettingField
              :at="['simulator']"
              :setting="TIMEOUT"
              :fallback="COMMAND_DEFAULTS.timeoutSeconds"
            />
          </div>
          <p v-if="isOnce" class="muted">
            Write <code>{seed}</code>, <code>{run}</code> or a parameter’s name in braces, such as
            <code>{gain}</code>, in an argument, and it is filled in for each run. The last line that the
            program prints must hold the run’s numbers.
          </p>
          <template v-else>
            <p class="muted">For each run, the program reads one line such as this:</p>
            <pre>{"design": "A", "parameters": {"gain": 2}, "run": 0, "seed": 123}</pre>
            <p class="muted">
              It answers with one line: a number, a list such as <code>[0.3, 0.1]</code>, or named outputs
              such as <code>{"cost": 12.3, "late": 2}</code>.
            </p>
          </template>
          <UiFold label="Units and printed forms" :wanted="wantsMore">
            <SwitchField
              v-if="!isOnce"
              label="Accept printed numbers"
              help="Such as [1] 0.53 from R, array([0.53]) from NumPy or ans = 0.53 from Octave, which are otherwise a log."
              :model-value="form.get(['simulator', 'answers']) === 'printed'"
              :error="form.error(['simulator', 'answers'])"
              data-path="simulator.answers"
              @update:model-value="form.set(['simulator', 'answers'], $event ? 'printed' : undefined)"
            />
            <SwitchField
              v-if="isOnce || form.error(['simulator', 'lines'])"
              label="Take the numbers of every line"
              help="Otherwise only the last line counts."
              :model-value="form.get(['simulator', 'lines']) === 'all'"
              :error="form.error(['simulator', 'lines'])"
              data-path="simulator.lines"
              @update:model-value="form.set(['simulator', 'lines'], $event ? 'all' : undefined)"
            />
            <OutputUnits />
          </UiFold>
        </div>
      </UiCard>
    </div>
    <TrialCard />
    <BrowseDialog
      v-if="browsing"
      :what="browsing"
      :start="draft.folder"
      @choose="choose"
      @close="browsing = undefined"
    />
    <TemplateDialog v-model:open="templating" />
  </div>
</template>

<style scoped>
.browsed {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-2);
}
.browsed > button {
  margin-top: 23px;
}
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
