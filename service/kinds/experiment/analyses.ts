import { inputError } from '../../../core/errors.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import { summaryOf } from '../../store/analyses.ts';
import type { Store } from '../../store/store.ts';
import type { Analysis, ExperimentRecord } from './types.ts';

/** The record as the analysis of this number saved it. The latest stands in the record itself. */
export function analysisAt(store: Store, latest: Analysis, number?: number): Analysis {
  const count = store.analyses.count(latest.id) + 1;
  if (number === undefined || number === count) return latest;
  if (number < count) return { ...latest, ...store.analyses.get(latest.id, number) } as Analysis;
  const choice = count === 1 ? 'only 1 analysis' : `${count} analyses; give a number from 1 to ${count}`;
  throw inputError(`number ${latest.id} has ${choice}`, 'analysis');
}

/** Oldest first. */
export function allAnalyses(store: Store, latest: Analysis): Analysis[] {
  const length = store.analyses.count(latest.id) + 1;
  return Array.from({ length }, (_, index) => analysisAt(store, latest, index + 1));
}

export function presentAnalysis(store: Store, latest: Analysis, number?: number): ExperimentRecord {
  const { result, ...record } = analysisAt(store, latest, number);
  const earlier = store.analyses.summaries<SelectionSettings>(latest.id);
  const list = {
    analysis: number ?? earlier.length + 1,
    analyses: [...earlier, summaryOf<SelectionSettings>(earlier.length + 1, latest)],
    storedRuns: store.runs.size(latest.id).runs,
  };
  return { ...record, result: result && { ...result, ...list } };
}

/** Every design that any analysis has had, each at its number in the log. */
export function loggedDesigns(analyses: readonly Analysis[]): ExperimentSpec['designs'][number][] {
  const designs: ExperimentSpec['designs'][number][] = [];
  for (const { spec, details } of analyses)
    spec.designs.forEach((design, index) => (designs[details?.logged?.[index] ?? index] ??= design));
  return designs;
}
