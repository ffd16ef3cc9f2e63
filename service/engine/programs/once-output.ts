import type { Warning } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { Logs, saying, type Advice } from './advice.ts';
import { answerOf, type Answer, type Reading, type Wanted } from './answer.ts';
import type { Fields } from './fields.ts';
import type { Value } from './numbers.ts';
import { append } from './printouts/printout.ts';
import type { ProgramOptions } from './program.ts';
import { Reader, type Passage } from './reader.ts';

const SEVERAL_LINES: Warning = {
  code: 'several-lines',
  message:
    'The program prints several lines of numbers, and only the last one counts. If they are all values of the run, add "lines": "all" to "simulator". If the others are a log, send them to standard error.',
};

type Answering = Passage & { reading: Reading };

/** The whole output of one run in `once` mode. */
export class OnceOutput {
  readonly warnings: Warning[] = [];
  private readonly options: Pick<ProgramOptions, 'settings' | 'witness'>;
  private readonly wanted: Wanted;
  private readonly reader: Reader;
  private readonly logs = new Logs();
  /** The last one, or with `"lines": "all"` every one. */
  private answers: Answering[] = [];
  private keptLength = 0;
  private last?: Passage;
  private hasNumbersAbove = false;

  constructor(options: Pick<ProgramOptions, 'settings' | 'witness'>, wanted: Wanted) {
    this.options = options;
    this.wanted = wanted;
    this.reader = new Reader(wanted, true, (passage) => this.hear(passage));
  }

  /** False once the answer is past the limit of a line. */
  push(line: string): boolean {
    this.reader.push(line);
    return this.keptLength + this.reader.heldLength <= LIMITS.programLineBytes;
  }

  /** On what has been printed since the last answer. */
  advice(): Advice | undefined {
    return this.logs.advice(this.wanted);
  }

  end(): Answer {
    const { settings, witness } = this.options;
    this.reader.flush();
    const answer = this.answers.at(-1);
    // Bare numbers are known for the answer only by coming last.
    const mustBeLast = this.wanted.takesBare && settings.lines !== 'all';
    if (!answer || (mustBeLast && answer !== this.last)) {
      const advice = this.advice();
      if (!advice) return { reason: 'ended without printing anything' };
      witness?.advice(advice);
      return { reason: `ended, but ${saying(advice)}${answer ? '. Print the result last' : ''}` };
    }
    // Of lines such as "seed = 7" and "x = 0.5", only those of the last variable are the answer.
    const parts = this.answers.filter(({ printout }) => printout?.name === answer.printout?.name);
    const reading = parts.length === 1 ? answer.reading : joined(parts);
    if ('fields' in reading) witness?.fields(reading.fields);
    if (this.hasNumbersAbove && settings.lines === undefined) this.warnings.push(SEVERAL_LINES);
    return answerOf(reading, parts.map(({ text }) => text).join('\n'), this.wanted);
  }

  private hear(passage: Passage): void {
    const { settings, witness } = this.options;
    const { last } = this;
    witness?.passage(passage);
    this.last = passage;
    if (!passage.reading) return this.logs.add(passage);
    this.logs.clear();
    // "step = 5" above bare numbers is a log.
    this.hasNumbersAbove = Boolean(last?.reading && (passage.printout?.name || !last.printout?.name));
    if (settings.lines !== 'all') [this.answers, this.keptLength] = [[], 0];
    this.answers.push(passage as Answering);
    this.keptLength += passage.text.length;
  }
}

function joined(parts: Answering[]): Reading {
  const lists = new Map<string, Value[] | undefined>();
  for (const { reading } of parts) {
    if ('reason' in reading) return reading;
    for (const [name, given] of reading.fields) {
      const list = lists.has(name) ? lists.get(name) : [];
      if (list && given !== undefined) append(list, [given].flat());
      lists.set(name, given === undefined ? undefined : list);
    }
  }
  return { fields: lists satisfies Fields };
}
