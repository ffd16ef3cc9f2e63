/** The schemas speak of a file's keys and brackets. The form has labels and fields instead. */
import type { Failure, Warning } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { TO_CHOOSE } from '../ask/question.ts';
import { PROCEDURE_CHOICES, QUESTION_LABELS } from '../ask/words.ts';
import { withoutPath } from '../ui/field.ts';
import { fieldsOr, stepsOf, valueAt } from './paths.ts';
import { SETTING_LABELS } from './settings.ts';

/** `value` is what the file holds at the failure's path. */
type Case = (found: Pick<Failure, 'fault'> & { value: unknown; file: unknown }) => boolean;

const isBlank: Case = ({ value }) => value === undefined || (Array.isArray(value) && value.length === 0);
const lacksForOutput: Case = ({ value, file }) =>
  value === undefined && valueAt(file, ['selection', 'output']) !== undefined;
const isMistyped: Case = ({ fault }) => fault === 'wrong-type';
const isOutside: Case = ({ value }) =>
  value !== undefined && !(typeof value === 'number' && value > 0 && value < 1);
const variesNothing: Case = ({ value }) =>
  isObject(value) &&
  Object.keys({ ...value, base: 0, grid: 0 }).length === 2 &&
  Object.keys(fieldsOr(value.grid)).length === 0;

/** The first that fits gives the words. */
const REWORDINGS: [path: RegExp, fits: Case, words: string][] = [
  [/^simulator$/, isBlank, 'choose a simulator'],
  [/^designs$/, ({ value }) => value === undefined, 'add at least 2 designs'],
  [/^designs$/, variesNothing, 'choose what to vary'],
  [
    /^designs\.grid\.[^[]+$/,
    ({ value }) => Array.isArray(value) && value.length === 0,
    'give at least one value to try',
  ],
  [/(\.sensors|\.allOrders|grid\.sensors\[\d+\])$/, isBlank, 'add at least one sensor'],
  [
    /((?<!grid)\.sensors|\.allOrders|grid\.sensors\[\d+\])\[\d+\]$/,
    isMistyped,
    'give its variance, as a number above 0',
  ],
  [
    /^(designs\.sample|uncertain\[\d+\])\.parameters$/,
    isBlank,
    'name a parameter for each coordinate of the region',
  ],
  [/\.(noise|initialCovariance)$/, isMistyped, 'needs a number'],
  [/\]$/, (found) => isMistyped(found) && found.value === null, 'needs a number'],
  [/^selection\.output$/, isBlank, TO_CHOOSE.output],
  [/^selection\.metric$/, lacksForOutput, TO_CHOOSE.metric],
  [/^selection\.goal$/, lacksForOutput, TO_CHOOSE.goal],
  [/\]\.output$/, isBlank, 'choose the output to bound'],
  [/\]\.(atLeast|atMost)$/, isBlank, 'give the bound'],
  [/^selection\..*(above|below)$/, isBlank, 'give the value beyond which a run counts'],
  [/^selection\..*level$/, isBlank, 'give a percentage, such as 95'],
  [
    /^selection\.rareEvents\./,
    ({ value }) => value !== 0,
    'give a percentage from 0.0001 to below 100, or 0',
  ],
  [
    /^selection\.(.*\.)?(confidence|initialConfidence|level)$/,
    isOutside,
    'give a percentage between 0 and 100, such as 95',
  ],
];

const LABELS = new Map([...SETTING_LABELS, ...Object.entries(QUESTION_LABELS)]);
const PROCEDURE_LABELS = new Map(
  PROCEDURE_CHOICES.map(({ value, label }) => [`"${value}"`, label.replace(/ \(.*/, '')]),
);

const lowered = (label: string): string => label.replace(/^./, (letter) => letter.toLowerCase());

/** Only a key that is no English word can be told from the words around it. */
const withLabels = (text: string): string =>
  text.replace(
    /"[^"]*"|\b[a-z]+[A-Z]\w*/g,
    (word) => PROCEDURE_LABELS.get(word) ?? lowered(LABELS.get(word) ?? word),
  );

export function labelled(warnings: readonly Warning[]): Warning[] {
  return warnings.map((warning) => ({ ...warning, message: withLabels(warning.message) }));
}

export function inFormWords(failure: Failure, file: unknown): Failure {
  const { path = '', fault, message } = failure;
  if (!path || fault === 'stray-key') return failure;
  const steps = stepsOf(file, path);
  const value = formatPath(steps) === path ? valueAt(file, steps) : undefined;
  const words = REWORDINGS.find(([at, fits]) => at.test(path) && fits({ fault, value, file }))?.[2];
  return { ...failure, message: `${path}: ${words ?? withLabels(withoutPath(message, path))}` };
}

/** A path in words, such as "Design 2, sensor 1". */
export function placeOf({ path }: Pick<Failure, 'path'>): string {
  const place = (index: string): string => formatCount(Number(index) + 1);
  const words = (path ?? 'the file')
    .replace(/^designs\.allOrders/, 'sensors')
    .replace(/^uncertain/, 'uncertain inputs')
    .replace(/^designs\.where/, 'condition')
    .replace(/^designs\.base/, 'every design')
    .replace(/^designs\.grid\.sensors\[(\d+)\]/, (_, index) => `grid.sensor list ${place(index)}.sensors`)
    .replace(/^designs\.grid(\.[^[]+)\[(\d+)\]/, (_, key, index) => `grid${key}.value ${place(index)}`)
    .replace(/^designs\.(?=grid|sample)|^(simulator|selection)\.(?!kind$)/, '')
    .replace(/\b(design|sensor|constraint)s\[(\d+)\]/g, (_, noun, index) => `${noun} ${place(index)}`)
    .replace(
      /\bpaths\[(\d+)\](?:\[(\d+)\])?/,
      (_, route, point) => `route ${place(route)}${point ? `.waypoint ${place(point)}` : ''}`,
    )
    .replace(/\bposition\[([01])\]/, (_, axis) => `position ${'xy'[axis]}`)
    .replace(/\[(\d+)\]\[(\d+)\]/, (_, row, column) => `.cell (${place(row)}, ${place(column)})`)
    .replace(/\[(\d+)\]/g, (_, index) => ` ${place(index)}`)
    .split('.')
    .map((key) => (LABELS.has(key) ? lowered(LABELS.get(key)!) : key))
    .join(', ');
  return words.replace(/^./, (letter) => letter.toUpperCase());
}
