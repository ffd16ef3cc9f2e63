import type { Field } from '../spec/regions/shared.ts';

/** `x1, x2, …`, or `re1, im1, re2, …`. */
export function columnNames(coordinates: number, field: Field = 'real'): string[] {
  const numbers = Array.from({ length: coordinates }, (_, index) => index + 1);
  return numbers.flatMap((number) => (field === 'real' ? [`x${number}`] : [`re${number}`, `im${number}`]));
}
