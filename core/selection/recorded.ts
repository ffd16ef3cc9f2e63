import { inputError } from '../errors.ts';
import { formatCount, plural } from '../format.ts';
import { LIMITS } from '../spec/limits.ts';
import type { OutputTable } from '../spec/outputs.ts';
import { formatPath, parse } from '../spec/parse.ts';
import {
  DEFAULT_CONFIDENCE,
  LEAST_RUNS,
  leastDesigns,
  selectionSchema,
  type SelectionInput,
  type SelectionSettings,
} from '../spec/selection.ts';
import { questionProblem } from '../spec/selection-check.ts';
import { VALUE } from '../simulation/run.ts';
import { observationsOf } from './observations.ts';
import { createProcedure } from './procedures/table.ts';
import { rankingOf, statusOf } from './ranking.ts';
import { columnsOf, recordedRuns } from './recorded-runs.ts';
import type { RecordedDesign, RecordedRuns } from './recorded-standing.ts';
import type { Problem, Ranking } from './types.ts';
import { listNames } from './wording.ts';

export type { RecordedDesign, RecordedOutput } from './recorded-standing.ts';

export interface RankOptions {
  /** Asks where that many further runs should go. */
  next?: number;
  /** Run k of every design shared its random numbers. */
  paired?: boolean;
  /** The outputs' units. */
  outputs?: OutputTable;
}

/** Ranks results that already exist. */
export function rankRecorded(
  designs: readonly RecordedDesign[],
  selection: SelectionInput = {},
  options: RankOptions = {},
): Ranking {
  const given = parse(selectionSchema, selection);
  const { next, paired = false } = options;
  checkRequest(designs, given, next);
  const isSummary = designs.some((design) => !('values' in design));
  if (isSummary) checkSummaryQuestion(given, paired);
  const settings: SelectionSettings = {
    ...given,
    procedure: isSummary && given.procedure.startsWith('robust') ? 'ocba' : given.procedure,
  };
  const outputs = {
    known: {},
    ...options.outputs,
    default: settings.output ?? options.outputs?.default ?? VALUE,
  };
  const fault = questionProblem(settings, designs.length, {
    ...outputs,
    known: { [outputs.default]: {}, ...outputs.known },
    isOpen: true,
  });
  if (fault) throw inputError(fault.message, formatPath(fault.path));
  designs.forEach((design) => 'values' in design && checkRuns(design, settings, outputs.default));
  const problem: Problem = {
    designs: designs.map(({ name }) => name),
    settings,
    outputs,
    paired,
    ...(designs.some(({ parameters }) => parameters) && {
      parameters: designs.map(({ parameters = {} }) => parameters),
    }),
  };
  const observed = {
    ...observationsOf(
      problem,
      designs.map((design) => recordedRuns(design, problem)),
    ),
    isRecorded: true,
    isSummary,
  };
  const short = observed.standings.findIndex(({ runs }) => runs < LEAST_RUNS);
  if (short >= 0) {
    throw inputError(
      `design "${designs[short].name}" has ${plural(observed.standings[short].runs, 'run')} with a value, and its noise cannot be judged from fewer than ${LEAST_RUNS}; add runs or leave it out`,
    );
  }
  const procedure = createProcedure(observed);
  const isSure = procedure.decision().confidence >= (settings.confidence ?? DEFAULT_CONFIDENCE);
  const ranking = rankingOf(observed, procedure, statusOf(observed, procedure, isSure) ?? 'undecided');
  if (next === undefined) return ranking;
  const plan = procedure.plan(next).map((runs, design) => ({ design: problem.designs[design], runs }));
  return { ...ranking, next: plan.filter(({ runs }) => runs > 0) };
}

function checkSummaryQuestion(
  { metric, goal, constraints, keep = 1 }: SelectionSettings,
  paired: boolean,
): void {
  const need = [
    (metric === 'share' || metric === 'quantile') && `the metric "${metric}"`,
    goal === 'estimate' && 'the goal "estimate"',
    constraints && 'a constraint',
    keep > 1 && 'keeping several designs',
    paired && 'pairing',
  ].find(Boolean);
  if (need)
    throw inputError(
      `${need} needs the single runs, but these designs are summaries; give a value for each run`,
    );
}

function checkRuns(
  design: RecordedRuns & { name: string },
  { constraints = [] }: SelectionSettings,
  ranked: string,
): void {
  const { name, values, places } = design;
  const fault = (message: string): Error => inputError(`design "${name}": ${message}`);
  const columns = new Map(columnsOf(design, ranked));
  const lacking = constraints.find(({ output }) => !columns.has(output));
  if (lacking)
    throw fault(
      `a constraint needs the output "${lacking.output}", which it lacks; it has ${listNames([...columns.keys()])}`,
    );
  for (const [output, column] of columns) {
    const lists =
      column?.counts || column?.squaredDeviations
        ? [column.values, column.counts, column.squaredDeviations]
        : [column?.values];
    if (lists.some((list) => list?.length !== values.length)) {
      throw fault(
        `"${output}" must have ${plural(values.length, 'value')}, one a run, and as many counts and squaredDeviations or neither`,
      );
    }
  }
  for (let index = 0; places && index < values.length; index++) {
    const place = places[index];
    if (Number.isInteger(place) && place > (index > 0 ? places[index - 1] : -1) && place < LIMITS.runs)
      continue;
    throw fault(
      `places must give each run a whole number, ascending from 0 to below ${formatCount(LIMITS.runs)}, got ${place}`,
    );
  }
}

const SHAPES = '{ name, values }, { name, runs, rms } or { name, runs, mean, variance }';

function isRecorded(design: RecordedDesign): boolean {
  if (typeof design?.name !== 'string') return false;
  if ('values' in design) return Array.isArray(design.values) || ArrayBuffer.isView(design.values);
  return 'rms' in design || ('mean' in design && 'variance' in design);
}

function checkRequest(designs: readonly RecordedDesign[], settings: SelectionSettings, next?: number): void {
  if (!Array.isArray(designs)) throw inputError(`must be a list, each like ${SHAPES}`, 'designs');
  const odd = designs.findIndex((design) => !isRecorded(design));
  if (odd >= 0) throw inputError(`must be like ${SHAPES}`, `designs[${odd}]`);
  if (designs.length < leastDesigns(settings))
    throw inputError(
      `a ranking needs at least ${plural(leastDesigns(settings), 'design')}, got ${designs.length}`,
    );
  if (designs.length > LIMITS.designs) {
    throw inputError(
      `${plural(designs.length, 'design')} are past the limit of ${formatCount(LIMITS.designs)}; rank fewer`,
    );
  }
  const names = new Set<string>();
  const twice = designs.find(({ name }) => names.size === names.add(name).size);
  if (twice) throw inputError(`two designs are named "${twice.name}"; give each its own name`);
  if (settings.procedure === 'kn') {
    throw inputError(
      '"kn" must direct its own runs, so it cannot rank recorded ones; use "robust" or "ocba"',
      'procedure',
    );
  }
  if (next !== undefined && !(Number.isInteger(next) && next >= 1 && next <= LIMITS.runs)) {
    throw inputError(
      `must be a whole number from 1 to the limit of ${formatCount(LIMITS.runs)}, got ${next}`,
      'next',
    );
  }
}
