import { dirname, resolve } from 'node:path';
import { inputError } from '../core/errors.ts';
import { isObject } from '../core/spec/experiment-fields.ts';
import { quote } from '../core/spec/parse.ts';
import { readSpecFile } from '../service/files/spec-file.ts';
import type { Options } from './options.ts';
import { formatWarnings } from './print/table.ts';

export function toId(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw inputError(`${quote(text)} is not an id. Give a number from \`sigmabench history\`.`);
}

export function confidenceOf({ confidence }: Options): number | null | undefined {
  return confidence === 'none' ? null : confidence;
}

export function readSpec(file: string): Promise<unknown> {
  return readSpecFile(file, (warning) => console.error(formatWarnings([warning])));
}

/** An experiment file with the flags laid over it, and the folder where its command runs. */
export async function readExperiment(
  file: string,
  options: Options,
): Promise<{ experiment: unknown; folder: string }> {
  const { seed, procedure, maxRuns, tolerance, metric, goal } = options;
  let experiment = await readSpec(file);
  // Anything of the wrong shape goes on untouched, for the schema to name.
  if (isObject(experiment)) {
    const { selection = {} } = experiment;
    const overrides = { procedure, confidence: confidenceOf(options), maxRuns, tolerance, metric, goal };
    experiment = overlay(experiment, {
      seed,
      selection: isObject(selection) ? overlay(selection, overrides) : selection,
    });
  }
  return { experiment, folder: dirname(resolve(file)) };
}

function overlay(base: object, changes: object): object {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  };
}
