import { stripVTControlCharacters } from 'node:util';
import { VALUE } from '../../../core/simulation/run.ts';
import { quote } from '../../../core/spec/parse.ts';
import { readLine, type Reading, type Wanted } from './answer.ts';
import { bracketedArray, spreadObject } from './printouts/brackets.ts';
import { octaveMatrix, octaveScalar } from './printouts/octave.ts';
import { formOf, type Form, type Printout } from './printouts/printout.ts';
import { rListEntry, rMatrix, rNamedVector, rVector } from './printouts/r.ts';

/** After this long, a line that only looked like the start of a printout is a log. */
const FALSE_START_MS = 2000;

const FORMS: Form[] = [
  octaveScalar,
  ...[rVector, rMatrix, rListEntry, bracketedArray, spreadObject, octaveMatrix, rNamedVector].map(formOf),
];

/** A line of a program's output, or the lines of one printout. */
export interface Passage {
  text: string;
  /** Null for a log. */
  reading: Reading | null;
  /** Set where it is numbers as R, NumPy or Octave print them, whether or not those count as answers. */
  printout?: Printout;
}

/** Cuts a program's lines into passages, and reads each. */
export class Reader {
  private readonly wanted: Wanted;
  private readonly takesPrinted: boolean;
  private readonly listener: (passage: Passage) => void;
  private open?: { printout: Printout; lines: string[]; length: number };

  constructor(wanted: Wanted, takesPrinted: boolean, listener: (passage: Passage) => void) {
    this.wanted = wanted;
    this.takesPrinted = takesPrinted;
    this.listener = listener;
  }

  /** How long to wait for another line before calling `flush`. */
  get waitMs(): number {
    if (!this.open) return Infinity;
    const { waitMs, values } = this.open.printout;
    return values.length > 0 ? waitMs : Math.min(waitMs, FALSE_START_MS);
  }

  /** The characters of a printout that is not yet whole. */
  get heldLength(): number {
    return this.open?.length ?? 0;
  }

  push(printed: string): void {
    // Node and others colour their numbers where FORCE_COLOR is set.
    const line = stripVTControlCharacters(printed).replace(/^\uFEFF|\r$/g, '');
    if (this.open?.printout.take(line)) {
      this.open.lines.push(line);
      this.open.length += line.length + 1;
    } else {
      this.flush();
      this.start(line);
    }
    if (this.waitMs === 0) this.flush();
  }

  /** Ends what is held. A printout that is not whole is no answer. */
  flush(): void {
    if (!this.open) return;
    const { printout, lines } = this.open;
    this.open = undefined;
    this.listener(this.passageOf(printout, lines));
  }

  private start(line: string): void {
    if (!line.trim()) return;
    const reading = readLine(line, this.wanted);
    if (reading && 'fields' in reading) return this.listener({ text: line.trim(), reading });
    for (const form of FORMS) {
      const printout = form(line);
      if (printout) return void (this.open = { printout, lines: [line], length: line.length });
    }
    this.listener({ text: line.trim(), reading });
  }

  private passageOf(printout: Printout, lines: string[]): Passage {
    const text = lines.join('\n').trim();
    const { values, isAbridged } = printout;
    if (printout.waitMs === Infinity || (values.length === 0 && !isAbridged)) {
      const isReadable = lines.length === 1 || text.startsWith('{');
      return { text, reading: isReadable ? readLine(text, this.wanted) : null };
    }
    // Where one of its lines would pass for the answer, all of them are the answer.
    const counts = this.takesPrinted || lines.some((line) => line.trim() && readLine(line, this.wanted));
    if (!counts || !this.wanted.takesBare) return { text, reading: null, printout };
    if (isAbridged) return { text, reading: { reason: `printed ${quote(text)}, ${ABRIDGED}` }, printout };
    const fields = new Map([[VALUE, values.length === 1 ? values[0] : values]]);
    return { text, reading: { fields }, printout };
  }
}

export const ABRIDGED =
  'an array that is abridged with "..." or cut by max.print. Print every value: json.dumps(x.tolist()) in Python, JSON.stringify(x) in Node, cat(x, "\\n") in R';
