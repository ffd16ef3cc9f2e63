import { inputError } from '../errors.ts';
import { createRunSeeds } from '../simulation/run-seed.ts';
import { FAILED_RUN, outputOf, summariseValues, VALUE, type Run } from '../simulation/run.ts';
import { quote } from '../spec/parse.ts';
import { usedOutputs } from '../spec/selection.ts';
import { parseStudy, type StudyInput } from '../spec/study.ts';
import { createSelection } from './selection.ts';
import type { Ranking } from './types.ts';

export type { StudyInput };

/** One run to simulate. */
export interface StudyRun {
  design: string;
  /** Counts from 0 for each design. */
  run: number;
  /** The seed that an outside program would get for this run. */
  seed: number;
}

export type StudyValues = number | boolean | ArrayLike<number> | null;

/** The loop of an experiment, for a simulator in your own code. */
export interface Study {
  /** As given, or drawn. */
  readonly seed: string;
  readonly done: boolean;
  /** The runs wanted now that have not been told. Empty once it is done. */
  ask(): StudyRun[];
  /**
   * Takes runs in any order: their values, or an object of named outputs. Null, no values, or a value that is not
   * finite make a failed run, if the question uses that output.
   */
  tell(run: Pick<StudyRun, 'design' | 'run'>, values: StudyValues | Readonly<Record<string, unknown>>): void;
  /** Counts a batch once all of its runs are told. */
  result(): Ranking;
}

export function createStudy(input: StudyInput): Study {
  const { designs, seed, settings } = parseStudy(input);
  const selection = createSelection({ designs, settings, paired: settings.commonRandomNumbers });
  const seedOf = createRunSeeds(seed, settings.commonRandomNumbers);
  const counts = designs.map(() => 0);
  /** The present batch by design name. It is passed on whole, so that the order of telling cannot matter. */
  const batch = new Map<string, { design: number; results: (Run | undefined)[] }>();
  let missing = 0;

  function advance(): void {
    for (const { design, results } of batch.values()) {
      for (const result of results) selection.tell(design, result as Run);
      counts[design] += results.length;
    }
    batch.clear();
    for (const { design, runs } of selection.ask()) {
      batch.set(designs[design], { design, results: new Array<Run | undefined>(runs).fill(undefined) });
      missing += runs;
    }
  }
  advance();

  return {
    seed,
    get done() {
      return missing === 0;
    },
    ask: () =>
      [...batch].flatMap(([name, { design, results }]) =>
        results.flatMap((result, index) => {
          const run = counts[design] + index;
          return result ? [] : [{ design: name, run, seed: seedOf(name, run) }];
        }),
      ),
    tell(request, values) {
      const wanted = batch.get(request?.design);
      const index = wanted ? request.run - counts[wanted.design] : -1;
      if (!wanted || !Number.isInteger(index) || !(index in wanted.results) || wanted.results[index]) {
        throw inputError(
          `run ${quote(request?.run)} of design ${quote(request?.design)} is not wanted, or was told already; pass each run from ask() once`,
          'run',
        );
      }
      wanted.results[index] = runOf(values, usedOutputs(settings, VALUE));
      if (--missing === 0) advance();
    },
    result: () => selection.ranking(),
  };
}

function runOf(told: unknown, used: readonly string[]): Run {
  if (told === null) return FAILED_RUN;
  const isNamed = typeof told === 'object' && !isList(told) && !(told instanceof Promise);
  const given = isNamed ? Object.entries(told) : [[VALUE, told] as const];
  // As in a program's answer, keys that hold no numbers are notes, unless the question needs them.
  const outputs = Object.fromEntries(
    given.flatMap(([key, values]) => {
      const name = key === 'values' && !used.includes(key) ? VALUE : key;
      const odd = oddValue(values);
      if (odd === null)
        return [
          [name, values === null ? FAILED_RUN : summariseValues(isList(values) ? values : [Number(values)])],
        ];
      if (isNamed && !used.includes(name)) return [];
      throw inputError(
        `must be a number, a list of numbers, or null for a failed run, got ${odd}`,
        isNamed ? `values.${key}` : 'values',
      );
    }),
  );
  const lacking = used.find((name) => !Object.hasOwn(outputs, name));
  if (lacking === undefined) return { ...outputOf(outputs, VALUE), outputs };
  const fix =
    lacking === VALUE
      ? 'give a number or a list of numbers, or name the output to rank as "output"'
      : `give an object such as { ${quote(lacking)}: 1.5 }`;
  throw inputError(`must have the output ${quote(lacking)}; ${fix}`, 'values');
}

function isList(values: unknown): values is ArrayLike<number> {
  return Array.isArray(values) || ArrayBuffer.isView(values);
}

/** The first value that is no number, in words; null if there is none. */
function oddValue(values: unknown): string | null {
  if (values === null || typeof values === 'boolean') return null;
  const list: ArrayLike<unknown> = isList(values) ? values : [values];
  for (let index = 0; index < list.length; index++) {
    if (typeof list[index] !== 'number')
      return list[index] instanceof Promise ? 'a promise; await it first' : quote(list[index]);
  }
  return null;
}
