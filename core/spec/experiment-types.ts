import type { CommandDesign, CommandDesignInput, CommandSettings, CommandSettingsInput } from './command.ts';
import type { StoredGenerator } from './designs-generator.ts';
import type { Range } from './designs-range.ts';
import type { SampleInput } from './designs-sample.ts';
import type { SelectionInput, SelectionSettings } from './selection.ts';
import type {
  SyntheticDesign,
  SyntheticDesignInput,
  SyntheticSettings,
  SyntheticSettingsInput,
} from './synthetic.ts';
import type { SensorSpec } from './tracker-fields.ts';
import type { TrackerDesign, TrackerDesignInput, TrackerSettings, TrackerSettingsInput } from './tracker.ts';
import type { Uncertain, UncertainInput } from './uncertain.ts';

interface SpecOf<Settings, Design> {
  name: string;
  description?: string;
  seed: string;
  simulator: Settings;
  designs: ({ name: string } & Design)[];
  /** What made the designs, with a sample's defaults filled in. It is a description, and no part of the model. */
  generators?: StoredGenerator[];
  uncertain?: Uncertain[];
  selection: SelectionSettings;
}

export type SyntheticSpec = SpecOf<SyntheticSettings, SyntheticDesign>;
export type TrackerSpec = SpecOf<TrackerSettings, TrackerDesign>;
export type CommandSpec = SpecOf<CommandSettings, CommandDesign>;

/** An experiment with every default filled in. It is plain JSON, and itself a valid experiment file. */
export type ExperimentSpec = SyntheticSpec | TrackerSpec | CommandSpec;

export interface DesignGenerator<Design> {
  allOrders?: SensorSpec[];
  grid?: Record<string, unknown[] | Range>;
  sample?: SampleInput;
  where?: string | string[];
  base?: { name?: string } & Partial<Design>;
}

interface InputOf<Settings, Design> {
  name?: string;
  description?: string;
  seed?: string | number;
  simulator: Settings;
  designs: ({ name?: string } & Design)[] | DesignGenerator<Design>;
  uncertain?: UncertainInput[];
  selection?: SelectionInput;
}

/** An experiment file as written. */
export type ExperimentInput =
  | InputOf<SyntheticSettingsInput, SyntheticDesignInput>
  | InputOf<TrackerSettingsInput, TrackerDesignInput>
  | InputOf<CommandSettingsInput, CommandDesignInput>;
