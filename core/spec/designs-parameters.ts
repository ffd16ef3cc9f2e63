import type { Parameters } from './command.ts';
import { leavesOf } from './designs-paths.ts';
import { TRACKER_DEFAULTS } from './tracker-fields.ts';

type Fields = Record<string, unknown>;

/** A setting that differs in more places, such as a whole route, is data rather than parameters. */
const MOST_PATHS = 100;

/** Settings whose default follows another's, and how to tell that the designs have left them to it. */
const FOLLOWERS: Record<string, (settings: Fields[]) => boolean> = {
  filterQ: (settings) => settings.every(({ q, filterQ }) => filterQ === q),
  initialCovariance: (settings) => isFixedBy(settings, 'initialCovariance', ['dt']),
  scans: (settings) => settings.every(({ paths }) => paths) && isFixedBy(settings, 'scans', ['dt', 'paths']),
};

/** By design: a program's parameters, or those of a built-in simulator's settings that tell the designs apart. */
export function parametersOf(spec: {
  simulator: { kind: string };
  designs: readonly object[];
}): Parameters[] {
  const designs = spec.designs as Fields[];
  if (spec.simulator.kind === 'command') return designs.map(({ parameters }) => parameters as Parameters);
  const unstated = spec.simulator.kind === 'tracker' ? TRACKER_DEFAULTS : {};
  const settings = designs.map((design): Fields => ({ ...unstated, ...spec.simulator, ...design }));
  const keys = [...new Set(designs.flatMap(Object.keys))].filter(
    (key) => key !== 'name' && !(Object.hasOwn(FOLLOWERS, key) && FOLLOWERS[key](settings)),
  );
  const columns = keys.map((key) => differingLeaves(settings, key));
  return designs.map(
    (_, design) => Object.fromEntries(columns.flatMap((column) => column[design])) as Parameters,
  );
}

function differingLeaves(settings: Fields[], key: string): [string, unknown][][] {
  const leaves = settings.map((fields) => new Map(leavesOf(fields[key], key)));
  const paths = [...new Set(leaves.flatMap((own) => [...own.keys()]))].filter((path) =>
    leaves.some((own) => own.get(path) !== leaves[0].get(path)),
  );
  const kept = paths.length > MOST_PATHS ? [] : paths;
  return leaves.map((own) => kept.filter((path) => own.has(path)).map((path) => [path, own.get(path)]));
}

/** Whether designs that agree in `causes` always agree in `key`. */
function isFixedBy(settings: Fields[], key: string, causes: string[]): boolean {
  // Most designs share the simulator's own objects, which may be long.
  const texts = new Map<unknown, string>();
  const ids = new Map<string, number>();
  const idOf = (value: unknown): number => {
    const text = texts.get(value) ?? texts.set(value, JSON.stringify([value])).get(value)!;
    return ids.get(text) ?? ids.set(text, ids.size).get(text)!;
  };
  const kinds = (keys: string[]): number =>
    new Set(settings.map((own) => keys.map((at) => idOf(own[at])).join())).size;
  return kinds([key, ...causes]) === kinds(causes);
}
