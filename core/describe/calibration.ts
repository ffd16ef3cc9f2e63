import { formatConfidence, formatCount, formatPercent } from '../format.ts';
import type { Calibration } from '../selection/types.ts';
import { listNames } from '../selection/wording.ts';
import { procedureNameOf, type SelectionSettings } from '../spec/selection.ts';
import { tableOf, type Column, type Fact, type Table } from './facts.ts';

const MOST_BUDGETS = 12;

type Question = Pick<SelectionSettings, 'goal' | 'keep' | 'constraints'>;

export function correctLabel({ goal, keep = 1, constraints }: Question): string {
  return goal !== 'estimate' && keep === 1 && !constraints ? 'Correct picks' : 'Correct answers';
}

export function calibrationFigures(calibration: Calibration, question: Question): Fact[] {
  const { correct, interval, targetConfidence, meanRuns, repeats } = calibration;
  const procedure = procedureNameOf(calibration);
  return [
    {
      label: correctLabel(question),
      value: formatPercent(correct),
      detail: `95% interval ${interval.map(formatPercent).join(' to ')}`,
    },
    targetConfidence === null
      ? { label: 'Procedure', value: procedure, detail: 'on a fixed budget' }
      : { label: 'Asked for', value: formatPercent(targetConfidence), detail: `of “${procedure}”` },
    { label: 'Runs a repeat', value: formatCount(meanRuns), detail: 'on average' },
    { label: 'Repeats', value: formatCount(repeats), detail: 'each with its own seed' },
  ];
}

export function isBorneOut({ interval, targetConfidence }: Calibration): boolean {
  return targetConfidence === null || interval[1] >= targetConfidence;
}

export function countedAsCorrect({ trueBest }: Calibration, { goal, keep = 1 }: Question): string {
  if (goal === 'estimate')
    return 'Counted as correct: every estimate within the tolerance of its true value.';
  if (trueBest.length === 0) return 'Counted as correct: the answer that no design meets the constraints.';
  if (keep === 1) return `Counted as correct: ${listNames(trueBest)}.`;
  return `Counted as correct: ${keep} designs that none left out beats by more than the tolerance. Those that may be among them: ${listNames(trueBest)}.`;
}

export function curveColumns(question: Question): Column<Calibration['curve'][number]>[] {
  return [
    { label: 'Budget', numeric: true, cell: ({ runs }) => formatCount(runs) },
    { label: 'Runs used on average', numeric: true, cell: ({ meanRuns }) => formatCount(meanRuns) },
    { label: correctLabel(question), numeric: true, cell: ({ correct }) => formatPercent(correct) },
    { label: 'Stated on average', numeric: true, cell: ({ confidence }) => formatConfidence(confidence) },
  ];
}

/** A few budgets at even steps, down from the last. */
export function curveTable({ curve }: Calibration, question: Question): Table {
  const step = Math.ceil(curve.length / MOST_BUDGETS);
  const shown = curve.filter((_, at) => (curve.length - 1 - at) % step === 0);
  return {
    ...tableOf(curveColumns(question), shown),
    ...(step > 1 && { note: `${shown.length} of the ${curve.length} budgets.` }),
  };
}
