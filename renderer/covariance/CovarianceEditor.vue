<script setup lang="ts">
import { Minus, Plus, Wrench } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { toFailure } from '../../core/errors.ts';
import { formatNumber } from '../../core/format.ts';
import { eigenvaluesOf } from '../../core/sampling/eigenvalues.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { repairCovariance } from '../../core/stats/covariance-repair.ts';
import { covarianceProblem, rankSlack, type Definiteness } from '../../core/stats/covariance.ts';
import { reasonOf, SelectField, UiButton, UiNotice, UiSegmented } from '../ui/index.ts';
import { followSpreadCell, resized, squareOf, toSpreadCells, withCell } from './cells.ts';
import CovarianceEllipse from './CovarianceEllipse.vue';
import MatrixGrid from './MatrixGrid.vue';
import { looksLikeMatrix, readMatrix } from './read-matrix.ts';

const {
  modelValue,
  label = 'Covariance',
  hideLabel,
  need = 'definite',
  lenient,
  resizable,
  axes,
  error,
} = defineProps<{
  /** A cell that holds no number yet is NaN. */
  modelValue: number[][];
  label?: string;
  hideLabel?: boolean;
  need?: Definiteness;
  /** The matrix is repaired when it is used, so only empty cells are a fault. */
  lenient?: boolean;
  /** Lets buttons, or a pasted matrix, change the dimension. */
  resizable?: boolean;
  /** The coordinates' names; x1, x2, … by default. */
  axes?: string[];
  /** Shown when the editor finds no fault of its own. */
  error?: string;
}>();
const emit = defineEmits<{ 'update:modelValue': [matrix: number[][]] }>();

/** Past this, finding the eigenvalues at every key would make typing lag. */
const MOST_LIVE_DIMENSIONS = 120;
const SHOWN_EIGENVALUES = 8;
const FORMS = [
  { value: false, label: 'Covariances' },
  { value: true, label: 'Deviations and correlations' },
];

const matrix = computed(() => squareOf(modelValue));
const size = computed(() => matrix.value.length);
const names = computed(() => matrix.value.map((_, index) => axes?.[index] ?? `x${index + 1}`));
const isLive = computed(() => size.value <= MOST_LIVE_DIMENSIONS);
const isFilled = computed(() => matrix.value.every((row) => row.every(Number.isFinite)));

/** What the last paste or repair did, and the matrix before it. */
const note = shallowRef<{ text: string; failed?: boolean; before?: number[][] }>();

// Kept apart from the matrix: a deviation passes through 0 while "0.5" is typed, which would wipe its correlations.
const asSpreads = ref(false);
const spreadCells = shallowRef<number[][]>([]);
let ownEdit: number[][] | undefined;
watch([matrix, asSpreads], ([now], [, wasShown]) => {
  const isOwn =
    wasShown &&
    now.length === ownEdit?.length &&
    now.every((row, i) => row.every((cell, j) => Object.is(cell, ownEdit![i][j])));
  if (asSpreads.value && !isOwn) spreadCells.value = toSpreadCells(now);
});

function edit(row: number, column: number, value: number): void {
  note.value = undefined;
  if (!asSpreads.value) return emit('update:modelValue', withCell(matrix.value, row, column, value));
  spreadCells.value = withCell(spreadCells.value, row, column, value);
  ownEdit = followSpreadCell(matrix.value, spreadCells.value, row, column);
  emit('update:modelValue', ownEdit);
}

function replace(next: number[][], text?: string): void {
  note.value = text ? { text, before: matrix.value } : undefined;
  ownEdit = undefined;
  emit('update:modelValue', next);
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!looksLikeMatrix(text)) return;
  event.preventDefault();
  try {
    const pasted = readMatrix(text);
    const shape = `${pasted.length}×${pasted.length}`;
    if (resizable || pasted.length === size.value) {
      asSpreads.value = false;
      replace(pasted, `Pasted a ${shape} matrix.`);
    } else
      note.value = {
        text: `The pasted matrix is ${shape}, but this one must be ${size.value}×${size.value}.`,
        failed: true,
      };
  } catch (cause) {
    note.value = { text: toFailure(cause).message, failed: true };
  }
}

const problem = computed(() => {
  if (!isFilled.value) return 'Every cell needs a number.';
  const message = isLive.value && !lenient && covarianceProblem(matrix.value, need);
  return message ? reasonOf({ code: 'bad-input', message }) : undefined;
});

const root = useTemplateRef('root');

/** The Repair and Undo buttons vanish once pressed, and the focus would go with them. */
async function focusOn(selector: string): Promise<void> {
  await nextTick();
  root.value?.querySelector<HTMLElement>(selector)?.focus();
}

function undo(): void {
  replace(note.value!.before!);
  void focusOn('td input');
}

function repair(): void {
  replace(
    repairCovariance(matrix.value, need),
    'Repaired: it is now the nearest valid matrix that keeps the usable variances.',
  );
  void focusOn('.undo');
}

const eigenvalues = computed(() => {
  if (!isFilled.value || !isLive.value) return undefined;
  const values = eigenvaluesOf(
    matrix.value.map((row, i) => row.map((cell, j) => cell / 2 + matrix.value[j][i] / 2)),
  );
  values.sort((a, b) => b - a);
  const rounding = need === 'semidefinite' || problem.value ? rankSlack(size.value) * values[0] : 0;
  const shown = values.map((value) => formatNumber(Math.abs(value) <= rounding ? 0 : value));
  return (
    shown.length > SHOWN_EIGENVALUES
      ? shown.toSpliced(SHOWN_EIGENVALUES - 2, shown.length - SHOWN_EIGENVALUES + 1, '…')
      : shown
  ).join(', ');
});

const chosenPair = ref([0, 1]);
const pair = computed(() =>
  chosenPair.value.every((axis) => axis < size.value) ? chosenPair.value : [0, 1],
);
const axisChoices = computed(() => names.value.map((name, value) => ({ value, label: name })));
</script>

<template>
  <fieldset ref="root">
    <legend :class="hideLabel ? 'visually-hidden' : 'field-label'">{{ label }}</legend>
    <div class="editor">
      <div class="stack tight numbers">
        <div class="row">
          <UiSegmented v-model="asSpreads" label="Show the matrix as" :options="FORMS" />
          <span v-if="resizable" class="row">
            <UiButton
              small
              :icon="Minus"
              label="Remove the last dimension"
              :disabled="size <= 1"
              @click="replace(resized(matrix, size - 1), `Removed ${names.at(-1)}.`)"
            />
            <span class="muted small">{{ size }}×{{ size }}</span>
            <UiButton
              small
              :icon="Plus"
              label="Add a dimension"
              :disabled="size >= LIMITS.dimension"
              @click="replace(resized(matrix, size + 1))"
            />
          </span>
        </div>
        <MatrixGrid
          :cells="asSpreads ? spreadCells : matrix"
          :names="names"
          :nouns="asSpreads ? ['Standard deviation', 'Correlation'] : ['Variance', 'Covariance']"
          @edit="edit"
          @paste="paste"
        />
        <p v-if="eigenvalues" class="small"><span class="muted">Eigenvalues</span> {{ eigenvalues }}</p>
        <p class="field-help">
          {{
            asSpreads
              ? 'Standard deviations stand on the diagonal, and correlations beside it.'
              : 'Paste a whole matrix from Excel, MATLAB or NumPy into any cell.'
          }}
        </p>
      </div>
      <div v-if="size > 1" class="stack tight">
        <CovarianceEllipse
          :xx="matrix[pair[0]][pair[0]]"
          :xy="matrix[pair[0]][pair[1]]"
          :yy="matrix[pair[1]][pair[1]]"
          :names="pair.map((axis) => names[axis])"
        />
        <div v-if="size > 2" class="pair">
          <SelectField
            v-for="(side, place) in ['Across', 'Upwards']"
            :key="side"
            :model-value="pair[place]"
            :label="`${side} in the ellipse`"
            hide-label
            :options="axisChoices"
            @update:model-value="chosenPair = pair.with(place, $event)"
          />
        </div>
      </div>
      <UiNotice v-if="problem || error" tone="bad">
        {{ problem ?? error }}
        <template v-if="problem && isLive" #actions
          ><UiButton small :icon="Wrench" @click="repair">Repair</UiButton></template
        >
      </UiNotice>
      <UiNotice v-if="note" :tone="note.failed ? 'bad' : 'neutral'">
        {{ note.text }}
        <template v-if="note.before" #actions
          ><UiButton class="undo" small @click="undo">Undo</UiButton></template
        >
      </UiNotice>
    </div>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: 6px;
  padding: 0;
}
.editor {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3) var(--space-5);
}
.numbers {
  max-width: 100%;
}
.numbers > p {
  contain: inline-size;
}
.editor > .notice {
  flex-basis: 100%;
}
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-1);
  width: 160px;
}
</style>
