import type { Value } from '../numbers.ts';

/** One value as a language prints it for people, which may take several lines. */
export interface Printout {
  /** Takes the next line, untrimmed, if it belongs. */
  take(line: string): boolean;
  /** How long to wait for another line before it counts as whole: 0 once it is whole, Infinity while it cannot be. */
  readonly waitMs: number;
  readonly values: Value[];
  /** The language has left values out. */
  isAbridged?: boolean;
  /** It goes on from a part that came before it. */
  isTail?: boolean;
  /** The variable that was printed. */
  name?: string;
}

/** Starts a printout, if one of its kind can start with this line. */
export type Form = (line: string) => Printout | undefined;

/** R and Octave mark no end of a wrapped array. They print all of it at once, so a pause stands for the mark. */
export const PAUSE_MS = 250;

/** Spreading would overflow the stack on a long line. */
export function append(values: Value[], more: Value[]): void {
  for (const value of more) values.push(value);
}

/** A form from a printout that has seen nothing yet. */
export function formOf(create: () => Printout): Form {
  return (line) => {
    const printout = create();
    return printout.take(line) ? printout : undefined;
  };
}
