import type { Failure } from '../../core/errors.ts';
import { METHOD_NAMES, PLACE_NAMES } from '../../core/charts/cloud-names.ts';
import { checkCloud, type CloudSpec } from '../../core/spec/cloud.ts';
import { entriesOf, fieldsOf, fitted, matrixKeyOf, type Fields } from './cloud-file.ts';

/** Judging a larger matrix at each keystroke would stall the page, so the service does it when the cloud is drawn. */
const MOST_ROWS_JUDGED = 100;

export interface Judgement {
  failures: Failure[];
  /** Only where the whole file was judged, and is sound. */
  spec?: CloudSpec;
}

export function judge(file: Fields): Judgement {
  const region = fieldsOf(file.region);
  const isLarge = entriesOf(region[matrixKeyOf(region)]).length > MOST_ROWS_JUDGED;
  const point = region.kind === 'gaussian' ? 'mean' : 'center';
  const standIn = isLarge ? { ...file, region: fitted(region, 1) } : file;
  const checked = checkCloud(standIn);
  if (!checked.ok) return { failures: checked.failures.map(inFormWords) };
  if (!isLarge) return { failures: [], spec: checked.value };
  const at = entriesOf(region[point]).findIndex((entry) => typeof entry !== 'number');
  return {
    failures: at < 0 ? [] : [{ code: 'bad-input', path: `region.${point}[${at}]`, message: 'type a number' }],
  };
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
