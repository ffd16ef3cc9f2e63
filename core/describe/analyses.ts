/** The questions that were asked of one experiment's runs, and their answers. */
import { formatCount, plural } from '../format.ts';
import { listItems } from '../selection/wording.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import type { SelectionSettings } from '../spec/selection.ts';
import { experimentQuestion } from './answered.ts';
import { statusWords, type Column } from './facts.ts';
import { picksOf } from './roles.ts';

export interface AnalysisLine {
  analysis: number;
  status: string;
  best: string | null;
  bestSet?: string[];
  designs?: number;
  totalRuns: number;
  selection: SelectionSettings;
}

export interface AnalysisList {
  analysis: number;
  analyses: AnalysisLine[];
  storedRuns: number;
}

export function hasOtherAnalyses<Result extends Partial<AnalysisList>>(
  result: Result | null,
): result is Result & AnalysisList {
  return (result?.analyses?.length ?? 0) > 1;
}

export function shortAnswer(line: Pick<AnalysisLine, 'status' | 'best' | 'bestSet' | 'selection'>): string {
  if (line.status === 'infeasible') return 'No design is feasible';
  return line.selection.goal === 'estimate' ? 'Estimates' : listItems(picksOf(line)) || '–';
}

export function analysesNote({ analysis, analyses, storedRuns }: AnalysisList): string {
  const place =
    analysis < analyses.length
      ? `analysis ${analysis} of ${analyses.length}`
      : `the latest of ${analyses.length} analyses`;
  return `This is ${place}. They share ${plural(storedRuns, 'stored run')}.`;
}

export function analysisColumns(spec: ExperimentSpec): Column<AnalysisLine>[] {
  return [
    { label: 'Analysis', isKey: true, cell: ({ analysis }) => String(analysis) },
    { label: 'Question', cell: ({ selection }) => experimentQuestion(spec, selection) },
    { label: 'Answer', cell: shortAnswer },
    { label: 'Status', cell: ({ status }) => statusWords(status) },
    { label: 'Designs', numeric: true, cell: ({ designs }) => (designs ? formatCount(designs) : '–') },
    { label: 'Runs', numeric: true, cell: ({ totalRuns }) => formatCount(totalRuns) },
  ];
}
