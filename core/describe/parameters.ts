/** What sets the designs apart. */
import { formatNumber } from '../format.ts';

interface HasParameters {
  parameters?: Record<string, unknown>;
}

/** A parameter, or one entry of it, that differs between the designs. */
export interface Dimension {
  name: string;
  /** Its distinct values as text: numbers rising, and anything else in alphabetical order. */
  levels: string[];
  /** The same values, where all of them are numbers. */
  numbers?: number[];
  /** By design: its index in `levels`, or -1 where the design lacks it. */
  places: number[];
}

/** A list or object with more entries than this is one value, not so many dimensions. */
const MOST_ENTRIES = 24;

export function describeValue(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 10);
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value)) return `{${describeFields(value)}}`;
  const isDiagonal =
    value.length > 2 &&
    value.every(
      (row, at) =>
        Array.isArray(row) &&
        row.length === value.length &&
        row.every((cell, column) => column === at || cell === 0),
    );
  if (isDiagonal) return `diag(${value.map((row, at) => describeValue(row[at])).join(', ')})`;
  return `[${value.map(describeValue).join(', ')}]`;
}

export function describeFields(fields: object): string {
  return Object.entries(fields)
    .map(([key, value]) => `${key} ${describeValue(value)}`)
    .join(', ');
}

/** Each name whose value is not the same in every design, with its value in each. */
function varied(entries: [string, unknown][][]): [name: string, values: unknown[]][] {
  const columns = new Map<string, unknown[]>();
  entries.forEach((own, design) => {
    for (const [name, value] of own) {
      if (!columns.has(name)) columns.set(name, new Array(entries.length).fill(undefined));
      columns.get(name)![design] = value;
    }
  });
  return [...columns].filter(([, values]) => {
    const first = JSON.stringify(values[0]);
    return values.some((value) => JSON.stringify(value) !== first);
  });
}

export function variedParameters(designs: readonly HasParameters[]): string[] {
  return varied(designs.map(({ parameters = {} }) => Object.entries(parameters))).map(([name]) => name);
}

function leavesOf([name, value]: [string, unknown]): [string, unknown][] {
  if (typeof value !== 'object' || value === null) return [[name, value]];
  const leaves = Object.entries(value).flatMap(([key, inner]) => leavesOf([`${name}.${key}`, inner]));
  return leaves.length === 0 || leaves.length > MOST_ENTRIES ? [[name, value]] : leaves;
}

/** Several pictures of one result ask for them, and at 10,000 designs they take a while. */
const found = new WeakMap<object, Dimension[]>();

/** Text that is another for every design is left out, since it only names the designs again. */
export function dimensionsOf(designs: readonly HasParameters[]): Dimension[] {
  const dimensions =
    found.get(designs) ??
    varied(designs.map(({ parameters = {} }) => Object.entries(parameters).flatMap(leavesOf)))
      .map(([name, values]) => dimensionOf(name, values))
      .filter(({ numbers, levels }) => levels.length > 1 && (numbers || levels.length < designs.length));
  found.set(designs, dimensions);
  return dimensions;
}

function dimensionOf(name: string, values: unknown[]): Dimension {
  const isNumeric = values.every((value) => value === undefined || typeof value === 'number');
  const keys = values.map((value) => (isNumeric || value === undefined ? value : describeValue(value)));
  const distinct = [...new Set(keys)].filter((key) => key !== undefined);
  const numbers = isNumeric ? (distinct as number[]).sort((a, b) => a - b) : undefined;
  const sorted = numbers ?? (distinct as string[]).sort(new Intl.Collator('en', { numeric: true }).compare);
  const placeOf = new Map<unknown, number>(sorted.map((key, place) => [key, place]));
  return {
    name,
    levels: sorted.map(describeValue),
    numbers,
    places: keys.map((key) => placeOf.get(key) ?? -1),
  };
}

/** Whether the designs fill enough of the combinations of these values. `where` may have left out about half. */
export function formsGrid(dimensions: readonly Dimension[]): boolean {
  const cells = new Set(
    dimensions[0].places.map((_, at) => dimensions.map(({ places }) => places[at]).join()),
  );
  const combinations = dimensions.reduce((product, { levels }) => product * levels.length, 1);
  return (
    combinations <= 2.5 * cells.size &&
    dimensions.filter(({ levels }) => levels.length === cells.size).length < 2
  );
}
