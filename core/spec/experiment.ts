import { z } from 'zod';
import { drawSeed } from '../random/key.ts';
import type { Problem } from '../selection/types.ts';
import { commandSchema } from './command.ts';
import type { CommandDesign, CommandDesignInput, CommandSettings, CommandSettingsInput } from './command.ts';
import { checkDesigns } from './designs.ts';
import { parametersOf } from './designs-parameters.ts';
import { failuresOf, isObject, MOST_FAULTS, refuse, type SimulatorSchema } from './experiment-fields.ts';
import { outputFaults } from './experiment-outputs.ts';
import { nameField, seedField } from './fields.ts';
import type { OutputTable } from './outputs.ts';
import { check, valueOrThrow, type Checked } from './parse.ts';
import {
  selectionProblem,
  selectionSchema,
  type SelectionInput,
  type SelectionSettings,
} from './selection.ts';
import { syntheticSchema } from './synthetic.ts';
import type {
  SyntheticDesign,
  SyntheticDesignInput,
  SyntheticSettings,
  SyntheticSettingsInput,
} from './synthetic.ts';
import type { SensorSpec } from './tracker-fields.ts';
import { trackerSchema } from './tracker.ts';
import type { TrackerDesign, TrackerDesignInput, TrackerSettings, TrackerSettingsInput } from './tracker.ts';

const SIMULATORS = {
  synthetic: syntheticSchema,
  tracker: trackerSchema,
  command: commandSchema,
};

export type SimulatorKind = keyof typeof SIMULATORS;
export const SIMULATOR_KINDS = Object.keys(SIMULATORS) as SimulatorKind[];

interface SpecOf<Settings, Design> {
  name: string;
  description?: string;
  seed: string;
  simulator: Settings;
  designs: ({ name: string } & Design)[];
  selection: SelectionSettings;
}

export type SyntheticSpec = SpecOf<SyntheticSettings, SyntheticDesign>;
export type TrackerSpec = SpecOf<TrackerSettings, TrackerDesign>;
export type CommandSpec = SpecOf<CommandSettings, CommandDesign>;

/** An experiment with every default filled in. It is plain JSON, and itself a valid experiment file. */
export type ExperimentSpec = SyntheticSpec | TrackerSpec | CommandSpec;
export type SpecOfKind<Kind extends SimulatorKind> = Extract<ExperimentSpec, { simulator: { kind: Kind } }>;

export interface DesignGenerator<Design> {
  allOrders?: SensorSpec[];
  grid?: Record<string, unknown[]>;
  base?: { name?: string } & Partial<Design>;
}

interface InputOf<Settings, Design> {
  name?: string;
  description?: string;
  seed?: string | number;
  simulator: Settings;
  designs: ({ name?: string } & Design)[] | DesignGenerator<Design>;
  selection?: SelectionInput;
}

/** An experiment file as written. */
export type ExperimentInput =
  | InputOf<SyntheticSettingsInput, SyntheticDesignInput>
  | InputOf<TrackerSettingsInput, TrackerDesignInput>
  | InputOf<CommandSettingsInput, CommandDesignInput>;

// The three parts are checked apart, so that a fault in one does not hide the faults in another.
const outlineSchema = z.strictObject({
  name: nameField.default('Untitled experiment'),
  description: z.string().max(10_000).optional(),
  seed: seedField.default(drawSeed),
  simulator: z.unknown().optional(),
  designs: z.unknown().optional(),
  selection: z.unknown().optional(),
});
const kindSchema = z.object({ kind: z.enum(SIMULATOR_KINDS) });

/** The spec, or every fault with its field's path. */
export function checkExperiment(input: unknown): Checked<ExperimentSpec> {
  const outline = check(outlineSchema, input);
  if (!outline.ok && (!isObject(input) || outline.failures[0].path === undefined)) return outline;
  const parts = input as Record<string, unknown>;
  const isContest = !isObject(parts.selection) || parts.selection.goal !== 'estimate';
  const simulation = checkSimulation(parts.simulator, parts.designs, isContest ? 2 : 1);
  const selection = checkSelection(simulation, parts.selection);
  if (!outline.ok || !simulation.ok || !selection.ok) {
    return { ok: false, failures: failuresOf(outline, simulation, selection).slice(0, MOST_FAULTS) };
  }
  const { name, description, seed } = outline.value;
  const spec = { name, description, seed, ...simulation.value, selection: selection.value };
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

export function outputTableOf({ simulator }: Pick<ExperimentSpec, 'simulator'>): OutputTable {
  const schema: SimulatorSchema = SIMULATORS[simulator.kind];
  return schema.outputs(simulator);
}

export function problemOf(spec: ExperimentSpec): Problem {
  return {
    designs: spec.designs.map(({ name }) => name),
    settings: spec.selection,
    outputs: outputTableOf(spec),
    parameters: parametersOf(spec),
    ...(isKind(spec, 'tracker') && { valueBound: spec.simulator.lossDistance }),
    paired: spec.selection.commonRandomNumbers && !isKind(spec, 'synthetic'),
  };
}

type Simulation = Pick<ExperimentSpec, 'simulator'> & { designs: object[] };

function checkSelection(simulation: Checked<Simulation>, input: unknown = {}): Checked<SelectionSettings> {
  const selection = check(selectionSchema, input, ['selection']);
  if (!selection.ok) return selection;
  const problem = selectionProblem(selection.value, simulation.ok ? simulation.value.designs.length : 0);
  if (problem) return refuse(['selection', ...problem.path], problem.message);
  const failures = simulation.ok ? outputFaults(selection.value, outputTableOf(simulation.value)) : [];
  return failures.length > 0 ? { ok: false, failures } : selection;
}

function checkSimulation(simulator: unknown, designs: unknown, least: number): Checked<Simulation> {
  const chosen = check(kindSchema, simulator, ['simulator']);
  if (!chosen.ok) return chosen;
  const schema: SimulatorSchema = SIMULATORS[chosen.value.kind];
  const settings = check(schema.settings, simulator, ['simulator']);
  const drafts = checkDesigns(schema.design, designs, least);
  if (!settings.ok || !drafts.ok) return { ok: false, failures: failuresOf(settings, drafts) };
  const resolved = schema.resolve?.(settings.value, drafts.value) ?? {
    ok: true,
    value: { simulator: settings.value, designs: drafts.value.map(({ design }) => design) },
  };
  if (!resolved.ok) return resolved;
  const named = resolved.value.designs.map((design, index) => ({
    name: drafts.value[index].name,
    ...design,
  }));
  return { ok: true, value: { simulator: resolved.value.simulator, designs: named } as Simulation };
}
