import { z } from 'zod';
import { drawSeed } from '../random/key.ts';
import type { Problem } from '../selection/types.ts';
import { commandSchema } from './command.ts';
import { checkDesigns } from './designs.ts';
import type { NamedDraft } from './designs-combine.ts';
import { storedGeneratorSchema } from './designs-generator.ts';
import { parametersOf } from './designs-parameters.ts';
import { readAt } from './designs-paths.ts';
import { spaceOf, type DesignSpace, type Fields } from './designs-space.ts';
import { failuresOf, isObject, MOST_FAULTS, refuse, type SimulatorSchema } from './experiment-fields.ts';
import type { ExperimentSpec } from './experiment-types.ts';
import { nameField, seedField } from './fields.ts';
import type { OutputTable } from './outputs.ts';
import { check, valueOrThrow, type Checked } from './parse.ts';
import { selectionSchema, type SelectionSettings } from './selection.ts';
import { selectionProblem } from './selection-check.ts';
import { syntheticSchema } from './synthetic.ts';
import { trackerSchema } from './tracker.ts';
import { uncertainRefusal, withScales, type Model } from './uncertain-check.ts';
import { uncertainSchema, type Uncertain } from './uncertain.ts';

export type * from './experiment-types.ts';

const SIMULATORS = {
  synthetic: syntheticSchema,
  tracker: trackerSchema,
  command: commandSchema,
};

export type SimulatorKind = keyof typeof SIMULATORS;
export const SIMULATOR_KINDS = Object.keys(SIMULATORS) as SimulatorKind[];
export type SpecOfKind<Kind extends SimulatorKind> = Extract<ExperimentSpec, { simulator: { kind: Kind } }>;

// The parts are checked apart, so that a fault in one does not hide the faults in another.
const outlineSchema = z.strictObject({
  name: nameField.default('Untitled experiment'),
  description: z.string().max(10_000).optional(),
  seed: seedField.default(drawSeed),
  simulator: z.unknown().optional(),
  designs: z.unknown().optional(),
  generators: z.array(storedGeneratorSchema).default([]),
  uncertain: z.unknown().optional(),
  selection: z.unknown().optional(),
});
const kindSchema = z.object({ kind: z.enum(SIMULATOR_KINDS) });

/** The spec, or every fault with its field's path. */
export function checkExperiment(input: unknown): Checked<ExperimentSpec> {
  const outline = check(outlineSchema, input);
  if (!outline.ok && (!isObject(input) || outline.failures[0].path === undefined)) return outline;
  const parts: Fields = { ...(input as Fields), seed: outline.ok ? outline.value.seed : undefined };
  const model = checkModel(parts, readAt(parts, ['selection', 'goal']) === 'estimate' ? 1 : 2);
  const uncertain = checkUncertain(model, parts.uncertain);
  const selection = checkSelection(model, parts.selection);
  if (!outline.ok || !model.ok || !uncertain.ok || !selection.ok) {
    return { ok: false, failures: failuresOf(outline, model, uncertain, selection).slice(0, MOST_FAULTS) };
  }
  const { name, description, seed } = outline.value;
  const generators = isObject(parts.designs)
    ? [storedGeneratorSchema.parse(parts.designs)]
    : outline.value.generators;
  const spec = {
    name,
    description,
    seed,
    ...model.value,
    ...(generators.length > 0 && { generators }),
    ...(uncertain.value.length > 0 && { uncertain: uncertain.value }),
    selection: selection.value,
  };
  // What is simulated must be exactly what is stored: no −0, no undefined, and nothing shared with the input.
  return { ok: true, value: JSON.parse(JSON.stringify(spec)) as ExperimentSpec };
}

export function parseExperiment(input: unknown): ExperimentSpec {
  return valueOrThrow(checkExperiment(input));
}

export function isKind<Kind extends SimulatorKind>(
  spec: ExperimentSpec,
  kind: Kind,
): spec is SpecOfKind<Kind> {
  return spec.simulator.kind === kind;
}

export function schemaOf({ simulator }: { simulator: { kind: SimulatorKind } }): SimulatorSchema {
  return SIMULATORS[simulator.kind];
}

export function spaceFor(file: { simulator: { kind: SimulatorKind }; uncertain?: unknown }): DesignSpace {
  return spaceOf(withScales(schemaOf(file).design, file.uncertain), file.simulator);
}

export function outputTableOf(spec: Pick<ExperimentSpec, 'simulator'>): OutputTable {
  return schemaOf(spec).outputs(spec.simulator);
}

export function problemOf(spec: ExperimentSpec): Problem {
  return {
    designs: spec.designs.map(({ name }) => name),
    settings: spec.selection,
    outputs: outputTableOf(spec),
    parameters: parametersOf(spec),
    ...(spec.generators?.some(({ sample }) => sample) && { sampled: true }),
    ...(isKind(spec, 'synthetic') && { searchable: false }),
    ...(isKind(spec, 'tracker') && { valueBound: spec.simulator.lossDistance }),
    paired:
      spec.selection.commonRandomNumbers && (!isKind(spec, 'synthetic') || spec.uncertain !== undefined),
  };
}

/** The designs of a file, before the simulator's defaults are applied to them. Its other parts may have faults. */
export function checkDrafts(file: Fields, least = 1): Checked<NamedDraft[]> {
  const chosen = check(kindSchema, file.simulator, ['simulator']);
  if (!chosen.ok) return chosen;
  const space = spaceFor({ simulator: file.simulator as typeof chosen.value, uncertain: file.uncertain });
  const seed = seedField.safeParse(file.seed).data ?? drawSeed();
  return checkDesigns({ space, seed, least }, file.designs);
}

type Simulation = Model & Pick<ExperimentSpec, 'simulator'>;

function checkModel(file: Fields, least: number): Checked<Simulation> {
  const chosen = check(kindSchema, file.simulator, ['simulator']);
  if (!chosen.ok) return chosen;
  const schema = schemaOf({ simulator: chosen.value });
  const settings = check(schema.settings, file.simulator, ['simulator']);
  const drafts = checkDrafts(file, least);
  if (!settings.ok || !drafts.ok) return { ok: false, failures: failuresOf(settings, drafts) };
  const resolved = schema.resolve?.(settings.value, drafts.value) ?? {
    ok: true,
    value: { simulator: settings.value, designs: drafts.value.map(({ design }) => design) },
  };
  if (!resolved.ok) return resolved;
  const designs = resolved.value.designs.map((design, index) => ({
    name: drafts.value[index].name,
    ...design,
  }));
  return { ok: true, value: { simulator: resolved.value.simulator, designs } as Simulation };
}

function checkUncertain(model: Checked<Simulation>, input: unknown): Checked<Uncertain[]> {
  const inputs = check(uncertainSchema, input, ['uncertain']);
  if (!inputs.ok || !model.ok) return inputs;
  const space = spaceFor({ ...model.value, uncertain: inputs.value });
  return uncertainRefusal(inputs.value, model.value, space, schemaOf(model.value)) ?? inputs;
}

function checkSelection(model: Checked<Simulation>, input: unknown = {}): Checked<SelectionSettings> {
  const selection = check(selectionSchema, input, ['selection']);
  if (!selection.ok) return selection;
  const problem = model.ok
    ? selectionProblem(selection.value, model.value.designs.length, outputTableOf(model.value))
    : selectionProblem(selection.value, 0);
  return problem ? refuse(['selection', ...problem.path], problem.message) : selection;
}
