/** A question as written, which may be half typed or wrong, and the changes that its form makes. */
import type { Failure } from '../../core/errors.ts';
import { amendQuestion } from '../../core/spec/amend.ts';
import { fault } from '../../core/spec/experiment-fields.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { constraintSchema } from '../../core/spec/question-fields.ts';
import { fieldsOr, type Steps } from '../editor/paths.ts';

export type Written = Record<string, unknown>;

export function outputNames({ default: usual, known, isOpen }: OutputTable): string[] {
  return isOpen ? Object.keys(known) : [...new Set([usual, ...Object.keys(known)])];
}

/** With outputs that were seen in runs, beside those that the simulator states. */
export function withSeen(table: OutputTable, seen: readonly string[]): OutputTable {
  if (!table.isOpen) return table;
  return { ...table, known: { ...Object.fromEntries(seen.map((name) => [name, {}])), ...table.known } };
}

/** Whether the default output is one that runs are known to lack. */
export function needsOutput(table: OutputTable): boolean {
  const names = outputNames(table);
  return names.length > 0 && !names.includes(table.default);
}

/** What was best for one output says nothing about another, so the metric and the direction are asked anew. */
export function withOutput(question: Written, output: string | undefined, table: OutputTable): Written {
  const before = question.output ?? (needsOutput(table) ? undefined : table.default);
  const isOther =
    before !== undefined && before !== (output ?? table.default) && outputNames(table).length > 0;
  return amendQuestion(question, {
    output: output ?? null,
    ...(isOther && { metric: null, level: null, goal: question.goal === 'estimate' ? undefined : null }),
  });
}

export const TO_CHOOSE = {
  output: 'choose the output to rank',
  metric: 'choose what to measure',
  goal: 'choose which way is better',
};

export function unchosen(question: unknown, keys: (keyof typeof TO_CHOOSE)[], at: Steps): Failure[] {
  return keys
    .filter((key) => fieldsOr(question)[key] === undefined)
    .map((key) => fault([...at, key], TO_CHOOSE[key]));
}

/** The choices that a program's user must make, once its outputs are known. */
export function unanswered(question: unknown, table: OutputTable, at: Steps): Failure[] {
  if (!table.isOpen || outputNames(table).length === 0) return [];
  return unchosen(question, needsOutput(table) ? ['output', 'metric', 'goal'] : ['metric', 'goal'], at);
}

/** As an object, also where it is written as text. A tolerance that is the default stays out, so that it follows the bound. */
export function constraintFields(written: unknown): Written {
  const parsed = constraintSchema.safeParse(written).data;
  if (typeof written !== 'string' || !parsed) return fieldsOr(written);
  return withoutDefaultTolerance(parsed);
}

export function withoutDefaultTolerance({ ...constraint }: { tolerance: number }): Written {
  const { tolerance, ...rest } = constraint;
  return constraintSchema.safeParse(rest).data?.tolerance === tolerance ? rest : constraint;
}
