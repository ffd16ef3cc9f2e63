/** From a stored experiment back to something that can be edited. */
import { inputError } from '../errors.ts';
import { anyQuestion } from './any-question.ts';
import { createNamer } from './designs-names.ts';
import { readAt } from './designs-paths.ts';
import type { Fields } from './designs-space.ts';
import { isObject } from './experiment-fields.ts';
import {
  checkDrafts,
  checkExperiment,
  isKind,
  parseExperiment,
  type ExperimentInput,
  type ExperimentSpec,
} from './experiment.ts';
import { quote, valueOrThrow, type Checked } from './parse.ts';
import { pinTracker } from './tracker-pin.ts';

/** The experiment as a file: with its generator in place of the list, where that gives the same designs. */
export function fileOf(spec: ExperimentSpec): ExperimentInput {
  const { generators, ...listed } = spec;
  if (generators?.length !== 1) return listed;
  const { initialVariance, ...following } = reopened(spec).simulator as Fields;
  // A starting covariance that the file gave may only look like the default.
  const simulators = [
    following,
    { ...following, initialCovariance: readAt(spec.simulator, ['initialCovariance']) },
  ];
  const files = simulators.map((simulator) => ({ ...listed, simulator, designs: generators[0] }));
  return (files.find((file) => givesModel(file, spec)) ?? listed) as ExperimentInput;
}

/** `add` is a list or a generator, as in a file. Designs that the experiment has already are passed over. */
export function addDesigns(spec: ExperimentSpec, add: unknown): ExperimentSpec {
  const file = reopened(spec);
  const drafts = valueOrThrow(underAdd(checkDrafts({ ...file, designs: add }), 0));
  const uniqueName = createNamer(spec.designs.map(({ name }) => name));
  const list = [
    ...spec.designs,
    ...drafts.map(({ name, design }) => ({ name: uniqueName(name), ...design })),
  ];
  // The question is left out, since its budget is judged once the repeats are gone.
  const all = valueOrThrow(
    underAdd(
      checkExperiment({ ...file, designs: list, selection: anyQuestion(spec.simulator) }),
      spec.designs.length,
    ),
  );

  const known = new Map(spec.designs.map((design) => [design.name, settingsOf(design)]));
  const knownSettings = new Set(known.values());
  const added = all.designs.slice(spec.designs.length).filter((design, index) => {
    const given = readAt(add, [String(index), 'name']);
    if (typeof given !== 'string') return !knownSettings.has(settingsOf(design));
    if (!known.has(given)) return true;
    if (known.get(given) === settingsOf(design)) return false;
    throw inputError(
      `${quote(given)} is the name of a design with other settings; give it a new name`,
      `add[${index}].name`,
    );
  });
  const generators = isObject(add) && added.length > 0 ? [...(spec.generators ?? []), add] : spec.generators;
  return parseExperiment({ ...spec, designs: [...spec.designs, ...added], generators });
}

/** The defaults that followed the first designs' own settings, such as the filter's q, follow those of new ones too. */
function reopened(spec: ExperimentSpec): Fields {
  return isKind(spec, 'tracker') ? pinTracker({ ...spec }, spec) : { ...spec };
}

function givesModel(file: object, { simulator, designs }: ExperimentSpec): boolean {
  const parsed = checkExperiment(file);
  return (
    parsed.ok && canonical([parsed.value.simulator, parsed.value.designs]) === canonical([simulator, designs])
  );
}

function settingsOf({ name, ...settings }: { name: string }): string {
  return canonical(settings);
}

/** The same text whatever the order of keys. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

/** The new designs stand from `first` on in the list that was checked. */
function underAdd<Value>(checked: Checked<Value>, first: number): Checked<Value> {
  if (checked.ok) return checked;
  const moved = (text: string): string =>
    text.replace(/^designs(?:\[(\d+)\])?/, (_, index?: string) =>
      index ? `add[${Number(index) - first}]` : 'add',
    );
  const failures = checked.failures.map((failure) => ({
    ...failure,
    message: moved(failure.message),
    path: failure.path && moved(failure.path),
  }));
  return { ok: false, failures };
}
