import { inputError } from '../../../core/errors.ts';
import { listItems, listNames } from '../../../core/selection/wording.ts';
import { amendQuestion } from '../../../core/spec/amend.ts';
import { anyQuestion } from '../../../core/spec/any-question.ts';
import { addDesigns } from '../../../core/spec/designs-add.ts';
import { isObject } from '../../../core/spec/experiment-fields.ts';
import {
  isKind,
  outputTableOf,
  parseExperiment,
  type ExperimentSpec,
} from '../../../core/spec/experiment.ts';
import { quote, suggest } from '../../../core/spec/parse.ts';
import { requiredOutputs, versionOf } from '../../../core/spec/selection.ts';
import { pinTracker } from '../../../core/spec/tracker-pin.ts';
import { modelChanges } from './model.ts';

/** What a new analysis changes of the latest. */
export interface Changes {
  /** A whole experiment file, for its designs and its question. */
  experiment?: unknown;
  /** Keys of the question. Null removes one. */
  selection?: Record<string, unknown>;
  /** Designs as a file gives them: a list or a generator. */
  add?: unknown;
  drop?: string[];
}

/** All that the log has had. */
export interface Known {
  designs: ExperimentSpec['designs'][number][];
  outputs: string[];
}

type Fields = Record<string, unknown>;

/** The next analysis's spec. It refuses one that the stored runs cannot serve. */
export function nextSpec(latest: ExperimentSpec, known: Known, changes: Changes): ExperimentSpec {
  const { experiment, add, drop = [] } = changes;
  const file = experiment === undefined ? { ...latest } : withModelOf(latest, experiment);
  // The question must fit the designs as they end up, so it waits until they are settled.
  const listed = parseExperiment({ ...file, selection: anyQuestion(file.simulator) });
  const { designs, ...rest } = add === undefined ? listed : addDesigns(listed, add);
  const spec = parseExperiment({
    ...rest,
    designs: without(designs, drop, known.designs),
    selection: amended(file.selection, changes.selection ?? {}, outputTableOf(latest).default),
  });
  refuseOtherModel(modelChanges(latest, known.designs, spec));
  refuseLackingOutputs(spec, known.outputs);
  return spec;
}

/** What an edited file leaves to chance or to its set of designs stays as it was, and so does the procedure's version. */
function withModelOf(latest: ExperimentSpec, file: unknown): Fields {
  if (!isObject(file)) return { ...parseExperiment(file) };
  const { seed = latest.seed, selection = {} } = file;
  const { procedure: last } = latest.selection;
  const procedure = versionOf(last).procedure === 'robust' ? last : undefined;
  const input = {
    ...file,
    name: latest.name,
    seed,
    selection: isObject(selection) ? { procedure, ...selection } : selection,
  };
  return isKind(latest, 'tracker') ? pinTracker(input, latest) : input;
}

function amended(question: unknown, changes: Fields, defaultOutput: string): unknown {
  if (!isObject(question)) return question;
  // To name the output that was ranked anyway changes nothing that was measured in its units.
  const isNamed = question.output === undefined && changes.output === defaultOutput;
  return amendQuestion(isNamed ? { ...question, output: defaultOutput } : question, changes);
}

/** A design that is out already may be named again, so that a command can be repeated. */
function without(
  designs: readonly { name: string }[],
  drop: string[],
  earlier: readonly { name: string }[],
): object[] {
  const names = [...designs, ...earlier].map(({ name }) => name);
  const known = new Set(names);
  const unknown = drop.find((name) => !known.has(name));
  if (unknown !== undefined)
    throw inputError(`there is no design ${quote(unknown)}; ${suggest(unknown, names)}`, 'drop');
  const dropped = new Set(drop);
  return designs.filter(({ name }) => !dropped.has(name));
}

function refuseOtherModel(changes: string[]): void {
  if (changes.length === 0) return;
  throw inputError(
    `The stored runs belong to another model. It has changed in ${listItems(changes)}. Undo that, or run it as a new experiment. A changed design can also join under a new name.`,
  );
}

/** A built-in simulator makes its runs again. A program that did not give an output then may be another by now. */
function refuseLackingOutputs(spec: ExperimentSpec, stored: string[]): void {
  if (!isKind(spec, 'command') || stored.length === 0) return;
  const lacking = requiredOutputs(spec.selection, outputTableOf(spec)).find((name) => !stored.includes(name));
  if (lacking === undefined) return;
  const index = spec.selection.constraints?.findIndex(({ output }) => output === lacking) ?? -1;
  throw inputError(
    `the stored runs have no output ${quote(lacking)}, only ${listNames(stored)}; ask about one of those, or have the program give it and run a new experiment`,
    index < 0 ? 'selection.output' : `selection.constraints[${index}].output`,
  );
}
