import { SigmabenchError } from '../errors.ts';
import { parseWhere, type Where } from '../sampling/constraints/where.ts';
import type { Choice } from './designs-grid.ts';
import { leavesOf } from './designs-paths.ts';
import type { Entry } from './designs-space.ts';
import { allOf, refuse } from './experiment-fields.ts';
import { quote, type Checked } from './parse.ts';

/** A generator's `where`, ready to be asked. */
export interface Conditions {
  /** Whether a value of this axis meets those that no other axis has a part in. */
  filterOf(axis: number): (entries: Entry[]) => boolean;
  /** The first `most` that meet them all, each as a pick on every axis. The last axis changes fastest. */
  combinations(choices: Choice[][], most: number): number[][];
}

type Values = Map<string, unknown>;

const flatten = (entries: Entry[]): Entry[] => entries.flatMap(([name, value]) => leavesOf(value, name));

/** `fixed` holds what every design starts from, and `examples` the values of each axis. */
export function checkWhere(texts: string[], fixed: Entry[], examples: Choice[][]): Checked<Conditions> {
  const leavesIf = (entries: Entry[]): Entry[] => (texts.length > 0 ? flatten(entries) : []);
  const varied = examples.map((choices) => choices.flatMap(({ entries }) => leavesIf(entries)));
  const variedNames = varied.map((entries) => new Set(entries.map(([name]) => name)));
  const rest: Values = new Map(
    leavesIf(fixed).filter(([name]) => !variedNames.some((names) => names.has(name))),
  );
  const conditions = allOf(
    texts.map((text, index) => checkCondition(text, index, [...varied.flat(), ...rest])),
  );
  if (!conditions.ok) return conditions;

  const meets = ({ uses, holds }: Where, picked: Values[]): boolean =>
    holds(uses.map((name) => Number((picked.findLast((values) => values.has(name)) ?? rest).get(name))));
  const filterOf: Conditions['filterOf'] = (axis) => {
    const others = variedNames.toSpliced(axis, 1);
    const own = conditions.value.filter(
      ({ uses }) => !uses.some((name) => others.some((names) => names.has(name))),
    );
    return (entries) => own.every((condition) => meets(condition, [new Map(flatten(entries))]));
  };
  const combinations: Conditions['combinations'] = (choices, most) => {
    const values = choices.map((axis) => axis.map(({ entries }): Values => new Map(leavesIf(entries))));
    const count = choices.reduce((product, axis) => product * axis.length, 1);
    const kept: number[][] = [];
    for (let index = 0; index < count && kept.length < most; index++) {
      let stride = count;
      const picks = choices.map(({ length }) => Math.floor(index / (stride /= length)) % length);
      const picked = picks.map((pick, axis) => values[axis][pick]);
      if (conditions.value.every((condition) => meets(condition, picked))) kept.push(picks);
    }
    return kept;
  };
  return { ok: true, value: { filterOf, combinations } };
}

/** A truth value counts as 1 or 0. */
function checkCondition(text: string, index: number, entries: Entry[]): Checked<Where> {
  const path = ['designs', 'where', index];
  try {
    // An accent may be typed as part of its letter or after it.
    const spellings = new Map(entries.map(([name]) => [name.normalize(), name]));
    const spelt = parseWhere(text.normalize(), [...spellings.keys()]).uses;
    const uses = spelt.map((name) => spellings.get(name)!);
    const other = entries.find(
      ([name, value]) => uses.includes(name) && !['number', 'boolean'].includes(typeof value),
    );
    if (!other) return { ok: true, value: { uses, holds: parseWhere(text.normalize(), spelt).holds } };
    return refuse(
      path,
      `compares only numbers, but ${quote(other[0])} can be ${quote(other[1])}; list the designs instead`,
    );
  } catch (error) {
    if (!(error instanceof SigmabenchError)) throw error;
    return refuse(path, error.message);
  }
}
