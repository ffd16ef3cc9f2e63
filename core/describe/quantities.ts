/** Every figure that a result holds of each design: the ranked metric, the constraints' metrics and the outputs. */
import { digitsFor, formatNumber } from '../format.ts';
import type { Interval, RankedDesign, Ranking } from '../selection/types.ts';
import { measureName, metricWords } from '../selection/wording.ts';
import { VALUE } from '../simulation/run.ts';
import type { Constraint, Measure } from '../spec/selection.ts';
import { capitalised, formatAligned } from './facts.ts';

export interface Figure {
  estimate: number | null;
  interval: Interval | null;
}

export type Direction = 'min' | 'max';

export interface Quantity {
  /** As in a sentence, such as "mean cost". No two of a result have the same. */
  name: string;
  /** As a heading, such as "Mean cost (EUR)". */
  label: string;
  output: string;
  isShare: boolean;
  /** Absent where nothing says whether less or more is better. */
  better?: Direction;
  constraints: Constraint[];
  of(design: RankedDesign): Figure;
}

const NONE: Figure = { estimate: null, interval: null };

/** What is known of the tracker's outputs, by `measureName`. */
const TRACKER_WORDS = new Map<string, Partial<Quantity>>([
  ['mean track loss', { name: 'track loss', isShare: true, better: 'min' }],
  ['RMS error while tracked', { name: 'RMS while tracked', better: 'min' }],
  ['mean velocity error', { better: 'min' }],
  ['mean error', { better: 'min' }],
]);

export function hasTrackLoss({ designs }: Ranking): boolean {
  return designs.some(({ trackLoss }) => trackLoss !== undefined);
}

function quantity(ranking: Ranking, measure: Measure & { output?: string }, of: Quantity['of']): Quantity {
  const { output = VALUE } = measure;
  const own = measureName(measure);
  const words = hasTrackLoss(ranking) ? TRACKER_WORDS.get(own) : undefined;
  const { name = own, isShare = metricWords(measure).isShare ?? false, better } = words ?? {};
  const unit = !isShare && unitOf(ranking, output);
  const label = capitalised(name) + (unit ? ` (${unit})` : '');
  return { name, label, output, isShare, better, constraints: [], of };
}

function outputOf(
  { outputs = {} }: RankedDesign,
  name: string,
): NonNullable<RankedDesign['outputs']>[string] | null {
  return Object.hasOwn(outputs, name) ? outputs[name] : null;
}

function unitOf({ output = VALUE, unit, designs }: Ranking, name: string): string | undefined {
  if (name === output && unit) return unit;
  const holder = designs.find((design) => outputOf(design, name));
  return holder && outputOf(holder, name)!.unit;
}

export function rankedQuantity(ranking: Ranking): Quantity {
  const { goal } = ranking;
  return {
    ...quantity(ranking, ranking, (design) => design),
    better: goal === 'estimate' ? undefined : goal,
  };
}

/** The ranked one first, then those with a bound. */
export function quantitiesOf(ranking: Ranking): Quantity[] {
  const ranked = rankedQuantity(ranking);
  const all = new Map([[ranked.name, ranked]]);
  const add = (next: Quantity): Quantity => all.get(next.name) ?? all.set(next.name, next).get(next.name)!;
  ranking.constraints?.forEach((constraint, at) => {
    add(quantity(ranking, constraint, ({ constraints }) => constraints?.[at] ?? NONE)).constraints.push(
      constraint,
    );
  });
  for (const bounded of all.values()) bounded.better ??= directionOf(bounded.constraints);
  const outputs = outputQuantities(ranking);
  // The mean of a lone output, beside its ranked RMS, would be one more column to explain.
  if (outputs.some(({ output }) => output !== ranked.output)) outputs.forEach(add);
  return [...all.values()];
}

function directionOf(constraints: Constraint[]): Direction | undefined {
  const directions = new Set(
    constraints.map(({ atLeast }): Direction => (atLeast === undefined ? 'min' : 'max')),
  );
  return directions.size === 1 ? [...directions][0] : undefined;
}

function outputQuantities(ranking: Ranking): Quantity[] {
  const metrics = new Map<string, 'mean' | 'rms'>();
  for (const { outputs = {} } of ranking.designs) {
    for (const [name, { rms }] of Object.entries(outputs))
      if (metrics.get(name) !== 'rms') metrics.set(name, rms === undefined ? 'mean' : 'rms');
  }
  if (metrics.size === 0 && hasTrackLoss(ranking)) return firstReleaseQuantities(ranking);
  // It often decides the ranking, so it comes first.
  const isLoss = ([output]: [string, unknown]): number =>
    Number(hasTrackLoss(ranking) && output === 'trackLoss');
  return [...metrics]
    .sort((a, b) => isLoss(b) - isLoss(a))
    .map(([output, metric]) =>
      quantity(ranking, { metric, output }, (design) => {
        const found = outputOf(design, output);
        return found ? { estimate: found[metric] ?? null, interval: found.interval } : NONE;
      }),
    );
}

/** A result of the first release has no outputs, and these two figures with no interval. */
function firstReleaseQuantities(ranking: Ranking): Quantity[] {
  const bare = (estimate: number | null = null): Figure => ({ estimate, interval: null });
  return [
    quantity(ranking, { metric: 'mean', output: 'trackLoss' }, ({ trackLoss }) => bare(trackLoss)),
    quantity(ranking, { metric: 'rms', output: 'errorWhileTracked' }, (design) =>
      bare(design.rmsWhileTracked),
    ),
  ];
}

/** With enough digits to show where the value lies in the figure's interval. */
export function formatFigure(
  { isShare }: Pick<Quantity, 'isShare'>,
  { estimate, interval }: Figure,
  value = estimate,
): string {
  const digits = interval ? digitsFor(estimate ?? 0, interval[1] - interval[0]) : 4;
  return isShare && value !== null
    ? `${formatNumber(100 * value, digits - 1)}%`
    : formatAligned(value, digits);
}

export function formatInterval(quantity: Pick<Quantity, 'isShare'>, figure: Figure): string | undefined {
  return figure.interval?.map((end) => formatFigure(quantity, figure, end)).join(' to ');
}

/** Such as "0.9612 (0.9550 to 0.9650)". */
export function formatWithInterval(quantity: Quantity, design: RankedDesign): string {
  const figure = quantity.of(design);
  const interval = formatInterval(quantity, figure);
  return formatFigure(quantity, figure) + (interval ? ` (${interval})` : '');
}

/** A value that is exact, such as a bound or a tick. */
export function formatExact({ isShare }: Pick<Quantity, 'isShare'>, value: number): string {
  return isShare ? `${formatNumber(100 * value, 10)}%` : formatNumber(value, 12);
}

export function boundPhrase(quantity: Quantity, { atLeast, atMost = 0 }: Constraint): string {
  return `at ${atLeast === undefined ? 'most' : 'least'} ${formatExact(quantity, atLeast ?? atMost)}`;
}

export function directionWord(direction: Direction): string {
  return direction === 'min' ? 'lower' : 'higher';
}

/** Such as "Lower is better.", or nothing. */
export function betterNote({ better }: Quantity): string {
  return better ? `${capitalised(directionWord(better))} is better.` : '';
}
