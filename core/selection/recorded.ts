import { inputError } from '../errors.ts';
import { formatCount, plural } from '../format.ts';
import { LIMITS } from '../spec/limits.ts';
import type { OutputTable } from '../spec/outputs.ts';
import { parse } from '../spec/parse.ts';
import {
  DEFAULT_CONFIDENCE,
  LEAST_RUNS,
  selectionSchema,
  type SelectionInput,
  type SelectionSettings,
} from '../spec/selection.ts';
import { apportion, planRuns } from './procedures/legacy/allocation.ts';
import { contestOf } from './procedures/legacy/contest.ts';
import { planOcba } from './procedures/ocba.ts';
import type { Field } from './procedure.ts';
import { rankingOf } from './ranking.ts';
import { recordedStanding, type RecordedDesign } from './recorded-standing.ts';
import { PROCEDURE_TABLE } from './selection.ts';
import { tiedDesigns } from './ties.ts';
import type { Ranking } from './types.ts';

export type { RecordedDesign, RecordedOutput } from './recorded-standing.ts';

/** Ranks results that already exist. `next` asks where that many further runs should go. */
export function rankRecorded(
  designs: readonly RecordedDesign[],
  selection: SelectionInput = {},
  { next }: { next?: number; paired?: boolean; outputs?: OutputTable } = {},
): Ranking {
  const given = parse(selectionSchema, selection);
  checkRequest(designs, given, next);
  const isSummary = designs.some((design) => !('values' in design));
  const settings: SelectionSettings = {
    ...given,
    procedure: isSummary && given.procedure.startsWith('robust') ? 'ocba' : given.procedure,
  };
  const standings = designs.map((design) => recordedStanding(design, settings.metric));
  const short = standings.findIndex(({ runs }) => runs < LEAST_RUNS);
  if (short >= 0) {
    throw inputError(
      `design "${designs[short].name}" has ${plural(standings[short].runs, 'run')} with a value, and its noise cannot be judged from fewer than ${LEAST_RUNS}; add runs or leave it out`,
    );
  }
  const problem = { designs: designs.map(({ name }) => name), settings };
  const field: Field = { problem, standings, paired: null, isSummary };
  const procedure = PROCEDURE_TABLE[settings.procedure](field);
  const { leader, confidence } = procedure.opinion();
  const isSure = confidence >= (settings.confidence ?? DEFAULT_CONFIDENCE);
  const isTie = tiedDesigns(standings, settings).length > 0;
  const ranking = rankingOf(field, procedure, isTie ? 'tie' : isSure ? 'confident' : 'undecided');
  if (next === undefined) return ranking;
  const plan = planOf(field, leader, next).map((runs, design) => ({ design: problem.designs[design], runs }));
  return { ...ranking, next: plan.filter(({ runs }) => runs > 0) };
}

function planOf({ problem, standings }: Field, leader: number, runs: number): number[] {
  const { settings } = problem;
  if (settings.procedure === 'ocba') return planOcba(standings, settings, runs);
  if (settings.procedure.startsWith('robust'))
    return planRuns(contestOf(problem, standings, leader, null), runs);
  return apportion(
    standings.map(() => 1),
    runs,
  );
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
  if (designs.length < 2) throw inputError(`a ranking needs at least 2 designs, got ${designs.length}`);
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
