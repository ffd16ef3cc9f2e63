<script setup lang="ts">
import { CircleAlert, CircleCheck, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { questionSentence } from '../../core/describe/question.ts';
import type { Failure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { MOST_FAULTS } from '../../core/spec/experiment-fields.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { reasonOf, UiButton } from '../ui/index.ts';
import type { Outline } from './check.ts';
import { useForm } from './form.ts';
import { strayKey, withMeantKey } from './problems.ts';
import { placeOf } from './wording.ts';

/** What the experiment will do, or the first thing that stands in its way. The slot holds the buttons that start it. */
const props = defineProps<{ failures: Failure[]; outline?: Outline; outputs: OutputTable }>();
defineEmits<{ show: [failure: Failure] }>();

const form = useForm();
const first = computed(() => props.failures.at(0));
const stray = computed(() => first.value && strayKey(form.get([]), first.value));
</script>

<template>
  <section class="bar" aria-label="Run bar">
    <div class="status" role="status">
      <template v-if="first">
        <CircleAlert class="bad" :size="18" />
        <p :title="reasonOf(first)">
          <strong class="bad"
            >{{ failures.length >= MOST_FAULTS ? 'Many things' : plural(failures.length, 'thing') }} to
            mend.</strong
          >
          {{ stray ? first.path : placeOf(first) }}: {{ reasonOf(first) }}
        </p>
        <UiButton
          v-if="stray?.meant"
          small
          @click="form.set([], withMeantKey(form.get([]), stray.steps, stray.meant))"
          >Use “{{ stray.meant }}”</UiButton
        >
        <UiButton v-if="stray" small @click="form.set(stray.steps, undefined)">Remove it</UiButton>
        <UiButton v-else small @click="$emit('show', first)">Show</UiButton>
      </template>
      <template v-else-if="outline">
        <TriangleAlert v-if="outline.warnings.length > 0" class="warn" :size="18" />
        <CircleCheck v-else class="good" :size="18" />
        <p>
          {{ questionSentence(outline.selection, outputs) }}
          <span class="muted"
            >{{ plural(outline.count, 'design') }}, at most
            {{ plural(outline.selection.maxRuns, 'run') }}.</span
          >
          <span v-if="outline.warnings.length > 0" class="warn">
            Mind the warning at the end of the page.</span
          >
        </p>
      </template>
      <p v-else class="muted">Checking…</p>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.bar {
  position: sticky;
  bottom: var(--space-3);
  z-index: 5;
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  min-height: 56px;
  margin: auto 0 calc(-1 * var(--space-3));
  padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface-raised);
  box-shadow:
    0 0 0 1px var(--page),
    0 16px 0 var(--page),
    0 -4px 16px rgb(8 12 24 / 7%);
}
.status {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-2);
  min-width: 0;
  margin-right: var(--space-4);
}
p {
  display: -webkit-box;
  overflow: hidden;
  font-size: 13.5px;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 5;
}
strong {
  font-weight: 600;
}
.bad {
  color: var(--bad);
}
.warn {
  color: var(--warn);
}
.good {
  color: var(--good);
}
</style>
