import type { Failure } from '../../core/errors.ts';
import { METHOD_NAMES, PLACE_NAMES } from '../../core/describe/cloud-names.ts';
import { checkCloud, pointRegionSchema, type CloudSpec, type RegionSpec } from '../../core/spec/cloud.ts';
import { check } from '../../core/spec/parse.ts';
import { fieldsOr, listOr } from '../editor/paths.ts';
import { changed, fitted, givenDimension, matrixKeyOf, type Fields } from './cloud-file.ts';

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
  if (!checked.ok) return { failures: checked.failures.map(inFormWords) };
  return { failures: [], spec: standIn ? undefined : checked.value };
}

/** For a region whose points are drawn one at a time. */
export function judgeRegion(region: Fields): { failures: Failure[]; region?: RegionSpec } {
  const standIn = standInFor(region);
  const checked = check(pointRegionSchema, standIn ?? region, ['region']);
  if (!checked.ok) return { failures: checked.failures.map(inFormWords) };
  return { failures: [], region: standIn ? undefined : checked.value };
}

/** The region without its table, where that is too large. */
function standInFor(region: Fields): Fields | undefined {
  if (listOr(region[matrixKeyOf(region)]).length > MOST_ROWS_JUDGED) return fitted(region, 1);
  if (listOr(region.vertices).length <= MOST_ROWS_JUDGED) return undefined;
  return changed(region, { dimension: givenDimension(region), vertices: undefined, alpha: undefined });
}

const CHOICES = new Map(Object.entries({ ...METHOD_NAMES, ...PLACE_NAMES }));

/** The schema speaks of a file's keys and quotes, which the form does not show. */
const REWORDINGS: [RegExp, string][] = [
  [/(must be a (whole )?number, got ""|is missing; give a (whole )?number)$/, 'type a $2$3number'],
  [/must be a number above 0, or "inf", got .*/, 'type a number above 0, or choose ∞'],
  [/is missing; give the number of points.*/, 'type the number of points'],
  [/is missing; give a dimension, or "vertices"/, 'type a whole number'],
  [/give "count" instead/, 'set the number of points by a count instead'],
  [/"" compares nothing; /, ''],
  [
    /which "on": "\w+" fixes; leave out one of the two/,
    'which is fixed on the boundary; choose no law, or the interior',
  ],
  [/with "alpha"/, 'with weights'],
  [/above "low"/, 'above the least distance'],
  [/give "bounds"/, 'clip it to bounds'],
  [/"bounds"/, 'bounds'],
];

export function inFormWords(failure: Failure): Failure {
  let { message } = failure;
  for (const [pattern, words] of REWORDINGS) message = message.replace(pattern, words);
  if (!failure.path?.startsWith('region.constraints[') && !/cannot be "/.test(message)) {
    message = message.replace(/"([a-z-]+)"/g, (quoted, word: string) =>
      CHOICES.has(word) ? `“${CHOICES.get(word)}”` : quoted,
    );
  }
  return { ...failure, message };
}
