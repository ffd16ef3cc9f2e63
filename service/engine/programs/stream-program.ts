import { SigmabenchError } from '../../../core/errors.ts';
import type { RunRequest } from '../../../core/simulation/request.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { quote } from '../../../core/spec/parse.ts';
import { adviceOnUnfinished, FLUSH_ADVICE, Logs, saying, type Advice } from './advice.ts';
import { answerOf, wantedOutputs, type Answer, type Wanted } from './answer.ts';
import { Child } from './child.ts';
import { COMMAND_FIELD, lineTooLong, timedOut, withTimeout } from './program.ts';
import type { Program, ProgramOptions, Try } from './program.ts';
import { Reader, type Passage } from './reader.ts';
import { SilenceWatch } from './silence.ts';

const NOT_YET = 'The program has not answered yet, which is fine if it is slow';

/** Keeps one copy of the program running: a line in, a result out. After a failure it starts a new copy. */
export class StreamProgram implements Program {
  private readonly options: ProgramOptions;
  private readonly wanted: Wanted;
  private readonly watch: SilenceWatch;
  private readonly logs = new Logs();
  private child?: Child;
  private waiter?: { resolve(answer: Answer): void; reject(error: unknown): void };
  private hasAnswered = false;
  /** Set once the program's answers can no longer be matched to its runs. */
  fault?: SigmabenchError;

  constructor(options: ProgramOptions) {
    this.options = options;
    this.wanted = wantedOutputs(options.settings, options.selection);
    this.watch = new SilenceWatch(options);
  }

  async attempt(request: RunRequest): Promise<Try> {
    const { settings } = this.options;
    if (this.fault) throw this.fault;
    const child = (this.child ??= this.start());
    this.logs.clear();
    const answered = new Promise<Answer>((resolve, reject) => (this.waiter = { resolve, reject }));
    child.send(request);
    this.watch.start(() => this.explainSilence());
    let answer: Answer | undefined;
    try {
      answer = await withTimeout(settings.timeoutSeconds, answered, () =>
        this.noAnswer(timedOut(settings), !this.hasAnswered),
      );
      if (this.fault) throw this.fault;
    } finally {
      this.watch.stop(answer?.run !== undefined);
      this.waiter = undefined;
      if (!answer || 'reason' in answer) await this.close();
    }
    return { ...answer, errorOutput: 'reason' in answer || this.options.witness ? child.errorOutput : '' };
  }

  /** Tells the program that no more requests will come. Resolves when it has ended. */
  async closeInput(): Promise<void> {
    const { child } = this;
    child?.closeInput();
    await child?.ended;
  }

  async close(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    this.waiter?.resolve({ reason: 'was stopped' });
    await child?.stop({ patiently: true });
  }

  advice(): Advice | undefined {
    const unfinished = this.child?.unfinishedLine;
    // A progress bar also has no line break.
    const isResult = unfinished && !unfinished.includes('\r');
    return isResult ? adviceOnUnfinished(unfinished) : this.logs.advice(this.wanted);
  }

  private start(): Child {
    const { settings, folder } = this.options;
    // A copy that is being stopped may still print, and must not answer for its successor.
    const isCurrent = (): boolean => this.child === child;
    const takesPrinted = settings.answers === 'printed';
    const reader = new Reader(this.wanted, takesPrinted, (passage) => isCurrent() && this.hear(passage));
    const overflow = (): void => void (isCurrent() && this.waiter?.reject(lineTooLong()));
    let lines = 0;
    let pause: NodeJS.Timeout | undefined;
    const child: Child = new Child(settings.command, {
      folder,
      field: COMMAND_FIELD,
      verbatim: true,
      overflow,
      line: (text) => {
        const count = ++lines;
        clearTimeout(pause);
        if (!isCurrent()) return;
        if (child.hasFailed) return this.hear({ text: text.trim(), reading: null });
        this.watch.heard();
        reader.push(text);
        if (reader.heldLength > LIMITS.programLineBytes) overflow();
        if (reader.waitMs === Infinity) return;
        // Lines that came while this process was busy are read before an immediate, though after a timer.
        const flush = (): void => void setImmediate(() => count === lines && reader.flush());
        pause = setTimeout(flush, reader.waitMs).unref();
      },
    });
    child.ended.then(
      ({ succeeded, description }) => {
        reader.flush();
        if (!isCurrent()) return;
        this.child = undefined;
        const what = succeeded ? 'ended with no result' : `${description} before it gave a result`;
        this.waiter?.resolve(this.noAnswer(what, false));
      },
      (error: unknown) => this.waiter?.reject(error),
    );
    return child;
  }

  private hear(passage: Passage): void {
    const { text, reading, printout } = passage;
    const { witness } = this.options;
    witness?.passage(passage);
    if (!reading) return this.logs.add(passage);
    const answer = answerOf(reading, text, this.wanted);
    if (printout?.isTail || (!this.waiter && answer.run)) {
      // Going on would credit every later result to the wrong run.
      this.fault = new SigmabenchError('protocol', printout?.isTail ? lateTail(text) : secondAnswer(text));
      this.waiter?.reject(this.fault);
    } else if (this.waiter) {
      if ('fields' in reading) witness?.fields(reading.fields);
      this.hasAnswered = true;
      this.waiter.resolve(answer);
      this.waiter = undefined;
    }
  }

  private explainSilence(): { code: string; message: string } | undefined {
    const advice = this.advice();
    if (advice) {
      const flush = advice.code === 'log' && !this.hasAnswered ? ', and must be flushed' : '';
      return { code: advice.code, message: `${NOT_YET}, but ${saying(advice)}${flush}.` };
    }
    if (this.hasAnswered) return undefined;
    const errorLine = this.child?.errorOutput.split('\n').at(-1);
    const heard = errorLine ? ` It has printed only to standard error, last ${quote(errorLine)}.` : '';
    return { code: 'silent', message: `${NOT_YET}.${heard} ${FLUSH_ADVICE}.` };
  }

  private noAnswer(what: string, mayBeBuffering: boolean): Answer {
    const advice = this.advice();
    if (advice) this.options.witness?.advice(advice);
    const flush = mayBeBuffering && (!advice || advice.code === 'log') ? `. ${FLUSH_ADVICE}` : '';
    return { reason: `${what}${advice ? `; ${saying(advice)}` : ''}${flush}` };
  }
}

function secondAnswer(text: string): string {
  return `The program printed a second line of numbers for one run: ${quote(text)}. Print one result a run, and send other numbers to standard error. Then start a new experiment, since a stored run may hold the wrong line.`;
}

function lateTail(text: string): string {
  return `The program printed the rest of an array after its start had been taken for the answer: ${quote(text)}. Print each result on one line, and start a new experiment, since a stored run may lack values.`;
}
