import { SigmabenchError } from '../../../core/errors.ts';
import type { RunRequest } from '../../../core/simulation/request.ts';
import { quote } from '../../../core/spec/parse.ts';
import { readAnswer, wantedOutputs, type Answer, type Wanted } from './answer.ts';
import { Child } from './child.ts';
import { COMMAND_FIELD, lineTooLong, timedOut, withTimeout } from './program.ts';
import type { Program, ProgramOptions, Try } from './program.ts';

const FLUSH_ADVICE =
  'The program must flush its output after each result: print(…, flush=True) in Python, fflush(stdout) in C or Octave, std::endl in C++';

const FIRST_ANSWER_MS = 5000;

/** Keeps one copy of the program running: a line in, a result out. After a failure it starts a new copy. */
export class StreamProgram implements Program {
  private readonly options: ProgramOptions;
  private readonly wanted: Wanted;
  private child?: Child;
  private waiter?: { resolve(answer: Answer): void; reject(error: unknown): void };
  private hasAnswered = false;
  private lastLog?: string;
  private fault?: SigmabenchError;

  constructor(options: ProgramOptions) {
    this.options = options;
    this.wanted = wantedOutputs(options.settings, options.selection);
  }

  async attempt(request: RunRequest): Promise<Try> {
    const { settings, notice } = this.options;
    if (this.fault) throw this.fault;
    const child = (this.child ??= this.start());
    this.lastLog = undefined;
    const answered = new Promise<Answer>((resolve, reject) => (this.waiter = { resolve, reject }));
    child.send(request);
    const reminder = this.hasAnswered
      ? undefined
      : setTimeout(
          notice,
          FIRST_ANSWER_MS,
          `The program has not answered yet, which is fine if it is slow. ${FLUSH_ADVICE}.`,
        );
    let answer: Answer | undefined;
    try {
      answer = await withTimeout(settings.timeoutSeconds, answered, () =>
        this.silence(timedOut(settings), !this.hasAnswered),
      );
      if (this.fault) throw this.fault;
    } finally {
      clearTimeout(reminder);
      this.waiter = undefined;
      if (!answer || 'reason' in answer) await this.close();
    }
    return { ...answer, errorOutput: 'reason' in answer ? child.errorOutput : '' };
  }

  async close(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    this.waiter?.resolve({ reason: 'was stopped' });
    await child?.stop({ patiently: true });
  }

  private start(): Child {
    // A copy that is being stopped may still print, and must not answer for its successor.
    const isCurrent = (): boolean => this.child === child;
    const child: Child = new Child(this.options.settings.command, {
      folder: this.options.folder,
      field: COMMAND_FIELD,
      line: (text) => isCurrent() && this.hear(text),
      overflow: () => isCurrent() && this.waiter?.reject(lineTooLong()),
    });
    child.ended.then(
      ({ description }) => {
        if (!isCurrent()) return;
        this.child = undefined;
        this.waiter?.resolve(this.silence(`${description} before it gave a result`, false));
      },
      (error: unknown) => this.waiter?.reject(error),
    );
    return child;
  }

  private hear(line: string): void {
    const answer = readAnswer(line, this.wanted);
    if (!answer) {
      this.lastLog = line;
    } else if (this.waiter) {
      this.hasAnswered = true;
      this.waiter.resolve(answer);
      this.waiter = undefined;
    } else if (answer.run) {
      // Going on would credit every later result to the wrong run.
      this.fault = new SigmabenchError(
        'protocol',
        `The program printed a second line of numbers for one run: ${quote(line)}. Print one result a run, and send other numbers to standard error.`,
      );
    }
  }

  private silence(what: string, mayBeBuffering: boolean): Answer {
    const log = this.lastLog === undefined ? '' : `; its last line, ${quote(this.lastLog)}, is not a result`;
    return { reason: `${what}${log}${mayBeBuffering ? `. ${FLUSH_ADVICE}` : ''}` };
  }
}
