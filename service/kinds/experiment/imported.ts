import { inputError } from '../../../core/errors.ts';
import { listItems } from '../../../core/selection/wording.ts';
import type { Store } from '../../store/store.ts';
import { allAnalyses } from './analyses.ts';
import { Log } from './log.ts';
import { modelChanges } from './model.ts';
import type { Analysis } from './types.ts';

/** Refuses analyses that do not fit their designs, each other or the log. */
export function checkAnalyses(store: Store, latest: Analysis): void {
  const analyses = allAnalyses(store, latest);
  const designs: { name: string }[] = [];
  analyses.forEach((analysis, index) => {
    const fault = numberingFault(analysis, designs) ?? resultFault(analysis) ?? runsFault(store, analysis);
    if (fault) throw inputError(`Analysis ${index + 1} ${fault}.`);
    const changes = modelChanges(analyses[0].spec, designs, analysis.spec);
    if (changes.length > 0)
      throw inputError(`Analysis ${index + 1} changes the model: ${listItems(changes)}.`);
  });
  checkLog(store, latest.id, designs.length, Math.max(...analyses.map(({ spec }) => spec.selection.maxRuns)));
}

/** Runs are ordered ahead of need, but never past the budget, apart from a few that probe a failing program. */
export function checkLog(store: Store, id: number, designs: number, budget: number): void {
  const { design, run } = store.runs.extent(id);
  if (design >= designs || store.failedTries.list(id).some((failed) => failed.design >= designs))
    throw inputError('A run belongs to no design.');
  if (run > budget + store.runs.size(id).runs)
    throw inputError(`Run ${run} lies past any budget that it had.`);
}

/** Adds the analysis's new designs to `known`. Each takes the next number, and keeps it in later analyses. */
function numberingFault({ spec, details }: Analysis, known: { name: string }[]): string | null {
  const numbers = new Map(known.map(({ name }, number) => [name, number]));
  const fits = spec.designs.every(
    (design, index) =>
      (details?.logged?.[index] ?? index) === (numbers.get(design.name) ?? known.push(design) - 1),
  );
  const lists = [details?.logged, details?.consumed];
  return fits && lists.every((list) => !list || list.length === spec.designs.length)
    ? null
    : 'numbers its designs wrongly';
}

function resultFault({ spec, result, details, best }: Analysis): string | null {
  if (!result) return null;
  const names = new Set(spec.designs.map(({ name }) => name));
  const ranked = new Set(result.designs.map(({ name }) => name));
  const named = [
    best,
    result.best,
    result.nearestMiss?.design,
    ...ranked,
    ...(result.bestSet ?? []),
    ...(result.contention?.designs ?? []),
  ];
  if (
    named.some((name) => typeof name === 'string' && !names.has(name)) ||
    details?.trace.some(({ leader }) => leader >= names.size)
  )
    return 'names a design that it does not have';
  if (ranked.size !== names.size || result.designs.length !== names.size)
    return 'does not rank each of its designs once';
  return null;
}

function runsFault(store: Store, analysis: Analysis): string | null {
  const { spec, result, details } = analysis;
  const consumed = details?.consumed ?? [];
  const total = consumed.reduce((sum, count) => sum + count, 0);
  if (total !== (result?.totalRuns ?? 0) || total > spec.selection.maxRuns) return 'counts its runs wrongly';
  const log = new Log(store, analysis);
  const lacking = consumed.findIndex((count, design) => {
    let found = 0;
    for (const block of log.blocks(design, count)) found += block.count;
    return found < count;
  });
  return lacking < 0 ? null : `rests on runs of "${spec.designs[lacking].name}" that are missing`;
}
