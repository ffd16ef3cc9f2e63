import { quote } from '../../../core/spec/parse.ts';
import { excerpt, type Wanted } from './answer.ts';
import { readFields } from './fields.ts';
import { plainNumbers } from './numbers.ts';
import { ABRIDGED, type Passage } from './reader.ts';

export const FLUSH_ADVICE =
  'The program must flush its output after each result: print(…, flush=True) in Python, fflush(stdout) in C or Octave, std::endl in C++. In Octave, read each request with input("", "s"), since fgetl(stdin) waits for the next one';

/** Why something that a program printed is not its answer. */
export interface Advice {
  code: 'unnamed-output' | 'missing-output' | 'printed-answer' | 'abridged' | 'no-newline' | 'log';
  /** What was printed and the likely fix. It follows "it printed". */
  text: string;
  /** The outputs of an object that could be the answer. */
  keys?: string[];
}

const MOST_LISTED = 12;

export function listNames(names: string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return names.slice(0, MOST_LISTED).map(quote).join(', ') + more;
}

function adviceOn({ text, printout }: Passage, { named, takesBare }: Wanted): Advice {
  const advise = (code: Advice['code'], fix: string, keys?: string[]): Advice => ({
    code,
    text: `${excerpt(text)}${fix}`,
    keys,
  });
  const fields = readFields(text) ?? new Map<string, undefined>();
  const keys = [...fields].flatMap(([key, given]) => (given === undefined ? [] : [key]));
  if (keys.length > 0 && named.length === 0) {
    const fix = `, an object with the outputs ${listNames(keys)}, and the experiment names none. Say which one to rank and how, with "output", "metric" and "goal" in "selection", such as "output": ${quote(keys[0])}`;
    return advise('unnamed-output', fix, keys);
  }
  if (keys.length > 0) {
    const missing = listNames(named.filter((name) => !fields.has(name)));
    const fix = `, which has ${listNames(keys)} but lacks ${missing}. Print that too, or change the names under "outputs" and "output" in the experiment`;
    return advise('missing-output', fix, keys);
  }
  const example = takesBare ? '0.53, [0.53, 0.61] or {"cost": 0.53}' : `{${quote(named[0])}: 0.53}`;
  if (!takesBare && (printout || plainNumbers(text))) {
    const fix = `, numbers with no name, and the experiment asks for ${listNames(named)}. Print an object such as ${example}, or name no output`;
    return advise('missing-output', fix);
  }
  if (printout?.isAbridged) return advise('abridged', `, ${ABRIDGED}`);
  if (printout) {
    const fix =
      ', numbers as R, NumPy or Octave print them, which in stream mode count as a log. If that is the answer, add "answers": "printed" to "simulator"';
    return advise('printed-answer', fix);
  }
  return advise('log', `, is not a result. A result is a line of its own, such as ${example}`);
}

export function adviceOnUnfinished(text: string): Advice {
  return {
    code: 'no-newline',
    text: `${quote(text)} with no line break after it. End each result with "\\n"`,
  };
}

/** Keeps the logs of one run, and finds the one that was most likely meant as its answer. */
export class Logs {
  private static readonly KEPT = 20;
  private passages: Passage[] = [];

  add(passage: Passage): void {
    this.passages = [...this.passages.slice(1 - Logs.KEPT), passage];
  }

  clear(): void {
    this.passages = [];
  }

  advice(wanted: Wanted): Advice | undefined {
    const all = this.passages.map((passage) => adviceOn(passage, wanted));
    return all.findLast(({ code }) => code !== 'log') ?? all.at(-1);
  }
}

/** A clause that starts with "it". */
export function saying({ code, text }: Advice): string {
  return code === 'log' ? `its last line, ${text}` : `it printed ${text}`;
}
