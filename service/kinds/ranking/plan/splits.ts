import { fCdf } from '../../../../core/stats/distributions.ts';

/** A column splits the values plainly if chance would seldom do so, and it explains a fair share of their variance. */
const FALSE_ALARM = 0.001;
const LEAST_SHARE = 0.1;

export interface Observation {
  design: string;
  level: string;
  value: number;
}

/** What is left of each value once the mean of its group is taken away. */
function centred(values: number[], keys: string[]): { rest: number[]; squares: number; groups: number } {
  const sums = new Map<string, [sum: number, count: number]>();
  keys.forEach((key, at) => {
    const entry = sums.get(key) ?? sums.set(key, [0, 0]).get(key)!;
    entry[0] += values[at];
    entry[1]++;
  });
  const rest = values.map((value, at) => value - sums.get(keys[at])![0] / sums.get(keys[at])![1]);
  return { rest, squares: rest.reduce((sum, value) => sum + value * value, 0), groups: sums.size };
}

/** Two analyses of variance within the designs: a level may move all designs alike, or each in its own way. */
export function splitsPlainly(observations: Observation[]): boolean {
  const values = observations.map(({ value }) => value);
  const within = centred(
    values,
    observations.map(({ design }) => design),
  );
  const isPlain = (squares: number, degrees: number): boolean => {
    const left = values.length - within.groups - degrees;
    const explained = within.squares - squares;
    if (degrees < 1 || left < 1 || !(explained > LEAST_SHARE * within.squares)) return false;
    return squares === 0
      ? left > 2
      : 1 - fCdf(explained / degrees / (squares / left), degrees, left) < FALSE_ALARM;
  };
  const alike = centred(
    within.rest,
    observations.map(({ level }) => level),
  );
  const apart = centred(
    values,
    observations.map(({ design, level }) => `${design}\n${level}`),
  );
  return isPlain(alike.squares, alike.groups - 1) || isPlain(apart.squares, apart.groups - within.groups);
}
