/** The faults of a question that show only beside its designs, its outputs or its procedure. */
import { formatCount, plural } from '../format.ts';
import type { OutputTable } from './outputs.ts';
import { quote, suggest } from './parse.ts';
import type { Fault } from './question-fields.ts';
import { KN_FIRST_RUNS, LEAST_RUNS, usesApcs, type SelectionSettings } from './selection.ts';

/** The first fault. Its `path` lies inside "selection". */
export function selectionProblem(
  settings: SelectionSettings,
  designCount: number,
  outputs?: OutputTable,
): Fault | null {
  return (
    questionProblem(settings, designCount, outputs) ?? knFault(settings) ?? budgetFault(settings, designCount)
  );
}

/** The same, without what only matters to runs that are still to be made. */
export function questionProblem(
  settings: SelectionSettings,
  designCount: number,
  outputs?: OutputTable,
): Fault | null {
  return (
    (outputs && outputFault(settings, outputs)) ??
    goalFault(settings, designCount) ??
    procedureFault(settings)
  );
}

function outputFault(
  settings: SelectionSettings,
  { known, isOpen, default: usual }: OutputTable,
): Fault | null {
  const names = Object.keys(known);
  if (isOpen && settings.output === undefined && names.length > 0 && !names.includes(usual)) {
    return {
      path: ['output'],
      message: `is missing; say which output to rank: ${names.slice(0, 12).map(quote).join(', ')}`,
    };
  }
  const uses = [settings, ...(settings.constraints ?? [])];
  for (const [index, { output = usual, metric }] of uses.entries()) {
    const at = index === 0 ? [] : ['constraints', index - 1];
    const info = Object.hasOwn(known, output) ? known[output] : null;
    if (!info && !isOpen && output !== usual) {
      const message = `there is no output ${quote(output)}; ${suggest(output, [...new Set([usual, ...names])])}`;
      return { path: [...at, 'output'], message };
    }
    if (info?.rmsOnly && metric !== 'rms') {
      const message = `${quote(output)} keeps only a sum of squares, so it has no "${metric}"; use the metric "rms"`;
      return { path: [...at, 'metric'], message };
    }
  }
  return null;
}

function goalFault({ goal, keep, constraints }: SelectionSettings, designCount: number): Fault | null {
  if (goal === 'estimate' && (keep !== undefined || constraints)) {
    const message = 'the goal "estimate" picks no design; remove this, or set the goal to "min" or "max"';
    return { path: [constraints ? 'constraints' : 'keep'], message };
  }
  if (keep === undefined || designCount < 2 || keep < designCount) return null;
  const message = `keeping ${formatCount(keep)} of ${plural(designCount, 'design')} leaves none out; keep at most ${formatCount(designCount - 1)}`;
  return { path: ['keep'], message };
}

function procedureFault(settings: SelectionSettings): Fault | null {
  const { procedure, metric, goal, keep = 1, constraints, tolerance, rareEvents } = settings;
  if (procedure === 'robust') return null;
  const lack = [
    (metric === 'share' || metric === 'quantile') && `rank by the metric "${metric}"`,
    goal === 'estimate' && 'serve the goal "estimate"',
    constraints && 'take constraints',
    keep > 1 && 'keep several designs',
    typeof tolerance === 'string' && !usesApcs(procedure) && 'take a tolerance for means as a share',
    rareEvents && procedure === 'robust-1' && 'change its wait for rare events',
  ].find(Boolean);
  return lack
    ? { path: ['procedure'], message: `"${procedure}" cannot ${lack}; use the procedure "robust"` }
    : null;
}

function knFault({ procedure, metric, tolerance, confidence }: SelectionSettings): Fault | null {
  if (procedure !== 'kn') return null;
  if (metric !== 'mean') {
    const message = `"kn" ranks only means, not "${metric}"; set the metric to "mean", or use the procedure "robust"`;
    return { path: ['metric'], message };
  }
  if (tolerance === 0) {
    const message = '"kn" needs a tolerance above 0; give the least difference in means that matters to you';
    return { path: ['tolerance'], message };
  }
  if (confidence !== null) return null;
  const message = '"kn" needs a confidence; give one such as 0.9, or use "robust" to spend a whole budget';
  return { path: ['confidence'], message };
}

function budgetFault({ procedure, maxRuns }: SelectionSettings, designCount: number): Fault | null {
  const each = procedure === 'kn' ? KN_FIRST_RUNS : LEAST_RUNS;
  if (maxRuns >= each * designCount) return null;
  const message = `a budget of ${plural(maxRuns, 'run')} is too small to start: "${procedure}" needs ${each} runs of each of the ${plural(designCount, 'design')}; raise it to at least ${formatCount(each * designCount)}`;
  return { path: ['maxRuns'], message };
}
