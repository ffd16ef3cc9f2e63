import type { Failure } from '../../core/errors.ts';
import { METHOD_NAMES, PLACE_NAMES } from '../../core/describe/cloud-names.ts';
import { checkCloud, pointRegionSchema, type CloudSpec, type RegionSpec } from '../../core/spec/cloud.ts';
import { check, formatPath } from '../../core/spec/parse.ts';
import { fieldsOr, listOr, stepsOf, valueAt } from '../editor/paths.ts';
import { BLANK, changed, fitted, givenDimension, matrixKeyOf, type Fields } from './cloud-file.ts';

/** Judging a larger table at each keystroke would stall the page, so the service does it when the cloud is drawn. */
const MOST_ROWS_JUDGED = 100;

export interface Judgement {
  failures: Failure[];
  /** Only where the whole file was judged, and is sound. */
  spec?: CloudSpec;
}

export function judge(file: Fields): Judgement {
  const standIn = standInFor(fieldsOr(file.region));
  const checked = checkCloud(standIn ? { ...file, region: standIn } : file);
  if (!checked.ok) return { failures: checked.failures.map((failure) => inFormWords(failure, file)) };
  return { failures: [], spec: standIn ? undefined : checked.value };
}

/** For a region whose points are drawn one at a time. */
export function judgeRegion(region: Fields): { failures: Failure[]; region?: RegionSpec } {
  const standIn = standInFor(region);
  const checked = check(pointRegionSchema, standIn ?? region, ['region']);
  if (!checked.ok) return { failures: checked.failures.map((failure) => inFormWords(failure, { region })) };
  return { failures: [], region: standIn ? undefined : checked.value };
}

/** The region without its table, where that is too large. */
function standInFor(region: Fields): Fields | undefined {
  if (listOr(region[matrixKeyOf(region)]).length > MOST_ROWS_JUDGED) return fitted(region, 1);
  if (listOr(region.vertices).length <= MOST_ROWS_JUDGED) return undefined;
  return changed(region, { dimension: givenDimension(region), vertices: undefined, alpha: undefined });
}

/** What the form calls the keys and choices that the schema's messages quote. */
const LABELS = new Map(
  Object.entries({
    ...METHOD_NAMES,
    ...PLACE_NAMES,
    count: 'Count',
    density: 'Density',
    bounds: 'Clip to bounds',
    alpha: 'Weight the vertices',
    low: 'Least distance',
    exact: 'Exact moments',
    kind: 'Kind of region',
    on: 'Where the points lie',
    repair: 'Repair when drawing',
  }),
);

/** `value` is what the file holds at the failure's path. The first that fits gives the words. */
const REWORDINGS: [
  path: RegExp,
  fits: (fault: Failure['fault'], value: unknown) => boolean,
  words: string,
][] = [
  [/^count$/, (fault) => fault === 'missing', 'type the number of points'],
  [
    /^region\.p$/,
    (_, value) => !(typeof value === 'number' && value > 0),
    'type a number above 0, or choose ∞',
  ],
  [
    /\.(dimension|rows|columns)$|^count$/,
    (_, value) => value === BLANK || value === undefined,
    'type a whole number',
  ],
  [/^region\.constraints\[/, (_, value) => value === BLANK, 'write an inequality such as x1^2 <= 1'],
  [/./, (fault, value) => fault === 'wrong-type' && value === BLANK, 'type a number'],
  [/^region\.radialLaw\.(?!kind|values)/, (fault) => fault === 'missing', 'type a number'],
];

/** The schema speaks of a file's keys and quotes, which the form does not show. */
export function inFormWords(failure: Failure, file?: Fields): Failure {
  const { path = '', fault, message } = failure;
  if (fault === 'stray-key') return failure;
  const steps = file && stepsOf(file, path);
  const value = steps && formatPath(steps) === path ? valueAt(file, steps) : undefined;
  const words = file && REWORDINGS.find(([at, fits]) => at.test(path) && fits(fault, value))?.[2];
  if (words) return { ...failure, message: `${path}: ${words}` };
  // A constraint's message quotes the user's own text, and an unknown choice is quoted as it was typed.
  if (path.startsWith('region.constraints[') || path === 'region.kind') return failure;
  const labelled = (quoted: string, word: string): string =>
    LABELS.has(word) ? `“${LABELS.get(word)}”` : quoted;
  return { ...failure, message: message.replace(/"([a-z-]+)"(?:: true)?/g, labelled) };
}
