import type { ProgramOptions } from './program.ts';

const SILENCE_MS = 3000;

/** By the settings that all copies of a program share, so that eight copies do not say one thing eight times. */
const said = new WeakMap<object, Set<string>>();

/** Speaks up when a program has gone quiet without answering. The wait goes on, since it may only be slow. */
export class SilenceWatch {
  private readonly options: ProgramOptions;
  private timer?: NodeJS.Timeout;
  private startedAt = 0;
  private longestMs = 0;

  constructor(options: ProgramOptions) {
    this.options = options;
  }

  /** `explain` is asked after each silence. A program that has answered before gets thrice its longest run. */
  start(explain: () => { code: string; message: string } | undefined): void {
    const { settings, notice } = this.options;
    this.startedAt = performance.now();
    const speak = (): void => {
      const { code, message } = explain() ?? {};
      const codes = said.get(settings) ?? new Set();
      if (!code || !message || codes.has(code)) return;
      said.set(settings, codes.add(code));
      notice(message);
    };
    this.timer = setTimeout(speak, Math.min(2 ** 31 - 1, Math.max(SILENCE_MS, 3 * this.longestMs)));
  }

  heard(): void {
    this.timer?.refresh();
  }

  stop(hasAnswered: boolean): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (hasAnswered) this.longestMs = Math.max(this.longestMs, performance.now() - this.startedAt);
  }
}
