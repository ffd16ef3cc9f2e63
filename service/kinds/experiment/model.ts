import { isDeepStrictEqual } from 'node:util';
import { isObject } from '../../../core/spec/experiment-fields.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import { quote } from '../../../core/spec/parse.ts';

/** These say how a program's runs are shown and waited for, and change none of them. */
const OUTSIDE_THE_MODEL = ['outputs', 'timeoutSeconds'];

/** What a run depends on, apart from its design and its number. */
function modelOf({ seed, simulator, uncertain, selection }: ExperimentSpec): object {
  return {
    seed,
    simulator: Object.fromEntries(
      Object.entries(simulator).filter(([key]) => !OUTSIDE_THE_MODEL.includes(key)),
    ),
    uncertain,
    selection: { commonRandomNumbers: selection.commonRandomNumbers },
  };
}

/** What makes `spec` another model than that of the stored runs, each as "path from this to that". */
export function modelChanges(
  stored: ExperimentSpec,
  designs: readonly { name: string }[],
  spec: ExperimentSpec,
): string[] {
  const known = new Map(designs.map((design) => [design.name, design]));
  return [
    ...changesIn(modelOf(stored), modelOf(spec), []),
    ...spec.designs.flatMap((design) =>
      changesIn(known.get(design.name) ?? design, design, []).map(
        (change) => `the design ${quote(design.name)}: ${change}`,
      ),
    ),
  ];
}

function changesIn(before: unknown, after: unknown, path: string[]): string[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (isObject(before) && isObject(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => changesIn(before[key], after[key], [...path, key]));
  }
  const shown = (value: unknown): string =>
    value === undefined ? 'nothing' : shorten(JSON.stringify(value));
  return [`${path.join('.')} from ${shown(before)} to ${shown(after)}`];
}

function shorten(text: string): string {
  return text.length > 120 ? `${text.slice(0, 119)}…` : text;
}
