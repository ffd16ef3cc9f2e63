import { basename, dirname, extname, resolve } from 'node:path';
import { inputError } from '../core/errors.ts';
import { amendQuestion } from '../core/spec/amend.ts';
import type { Fields } from '../core/spec/designs-space.ts';
import { isObject } from '../core/spec/experiment-fields.ts';
import { quote } from '../core/spec/parse.ts';
import { TRACKER_OUTPUT } from '../core/spec/tracker-fields.ts';
import { withRoutes } from '../service/files/routes.ts';
import { readSpecFile } from '../service/files/spec-file.ts';
import { selectionOf } from './flags/question.ts';
import type { Options } from './options.ts';
import { formatWarnings } from './print/table.ts';

export function toId(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw inputError(`${quote(text)} is not an id. Give a number from \`sigmabench history\`.`);
}

export function readSpec(file: string): Promise<unknown> {
  return readSpecFile(file, (warning) => console.error(formatWarnings([warning])));
}

/** A flag may change a file's metric among these and leave its tolerance standing. */
const FIRST_METRICS: unknown[] = [undefined, 'rms', 'sd', 'mean'];

/** An experiment file with the flags laid over it, and the folder where its command runs. */
export async function readExperiment(
  file: string,
  options: Options,
): Promise<{ experiment: unknown; folder: string }> {
  const folder = dirname(resolve(file));
  const experiment = await withRoutes(await readSpec(file), folder);
  // Anything of the wrong shape goes on untouched, for the schema to name.
  if (!isObject(experiment)) return { experiment, folder };
  const { name = basename(file, extname(file)), simulator, selection = {} } = experiment;
  const changes = {
    name,
    ...(options.seed !== undefined && { seed: options.seed }),
    selection: isObject(selection) ? withFlags(selection, selectionOf(options), simulator) : selection,
  };
  return { experiment: { ...experiment, ...changes }, folder };
}

function withFlags(selection: Fields, flags: Fields, simulator: unknown): object {
  // A file that names no output speaks of the tracker's error, or else of the one that the flag names.
  const { output = isObject(simulator) && simulator.kind === 'tracker' ? TRACKER_OUTPUT : flags.output } =
    selection;
  const keepsTolerance =
    (flags.output ?? output) === output &&
    FIRST_METRICS.includes(selection.metric) &&
    FIRST_METRICS.includes(flags.metric);
  return amendQuestion(flags.output === undefined ? selection : { ...selection, output }, {
    ...(keepsTolerance && { tolerance: selection.tolerance }),
    ...flags,
  });
}
