import { execa } from 'execa';
import { existsSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { inputError, type SigmabenchError } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { LineCutter, type LineListener } from '../../files/lines.ts';
import { endTree, signalTree } from './process-tree.ts';
import { reapIfOrphaned } from './reaper.ts';
import { IS_WINDOWS, isOnWindowsPath, windowsArguments } from './windows.ts';

const ERROR_TAIL_BYTES = 2000;
const POLITE_MS = 500;

export interface Ending {
  succeeded: boolean;
  /** Such as "ended with exit code 3". */
  description: string;
}

export interface ChildOptions extends LineListener {
  folder: string | null;
  /** The setting that names the program, for the error if it cannot start. */
  field: string;
  env?: Record<string, string>;
  /** How long it gets to end of its own accord, once asked to. */
  graceMs?: number;
}

/** Waits for `promise`, but no longer than this. */
export function atMost(milliseconds: number, promise: Promise<unknown>): Promise<unknown> {
  return Promise.race([promise.catch(() => undefined), delay(milliseconds, undefined, { ref: false })]);
}

/** JSON in ASCII, since on Windows a program reads its input in the ANSI code page. */
export function lineOf(message: unknown): string {
  return JSON.stringify(message).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A program that speaks in lines. It runs without a shell, and neither it nor its own children outlive us. */
export class Child {
  /** Rejects with an input error if the program cannot start. */
  readonly ended: Promise<Ending>;
  /** It has crashed or was killed, so a line that still comes was cut off. */
  hasFailed = false;
  private readonly pid?: number;
  private readonly graceMs: number;
  private readonly input: Writable;
  private readonly lines: LineCutter;
  private errorTail: Buffer = Buffer.alloc(0);
  private exited = false;

  constructor([program, ...args]: string[], options: ChildOptions) {
    const startedAt = Date.now();
    const child = execa(program, IS_WINDOWS ? windowsArguments(program, args) : args, {
      cwd: options.folder ?? undefined,
      env: { ELECTRON_RUN_AS_NODE: undefined, ...options.env },
      // A group of its own lets us end its children too, and keeps Ctrl-C from looking like its crash.
      detached: !IS_WINDOWS,
      buffer: false,
      reject: false,
      cleanup: false,
    });
    const pid = (this.pid = child.pid);
    this.graceMs = options.graceMs ?? POLITE_MS;
    const forget = pid === undefined ? undefined : reapIfOrphaned(pid, this.graceMs, startedAt);
    const lines = (this.lines = new LineCutter(LIMITS.programLineBytes, options));
    this.input = child.stdin.on('error', () => undefined);
    child.stdout.on('data', (chunk: Buffer) => lines.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => {
      this.errorTail = Buffer.concat([this.errorTail, chunk]).subarray(-ERROR_TAIL_BYTES);
    });
    child.once('exit', () => {
      // Whatever it left behind would hold its output open. On Windows the reaper finds those.
      if (!IS_WINDOWS) signalTree(pid!, 'SIGKILL');
      this.exited = true;
      forget?.();
      setTimeout(() => [child.stdout, child.stderr].forEach((stream) => stream.destroy()), 2000).unref();
    });
    this.ended = child.then(({ exitCode, signal, code }) => {
      if (pid === undefined) throw cannotStart(program, code, options);
      // On Windows a program that is not found goes to cmd.exe, which starts, complains and ends with 1.
      if (IS_WINDOWS && exitCode === 1 && !isOnWindowsPath(program, options.folder ?? '.', process.env))
        throw cannotStart(program, 'ENOENT', options);
      this.hasFailed = exitCode !== 0;
      lines.flush();
      const description = signal ? `was ended by ${signal}` : `ended with exit code ${exitCode}`;
      return { succeeded: exitCode === 0, description };
    });
  }

  get errorOutput(): string {
    return this.errorTail.toString().trim();
  }

  get unfinishedLine(): string {
    return this.lines.unfinished;
  }

  send(message: unknown): void {
    this.input.write(`${lineOf(message)}\n`);
  }

  closeInput(): void {
    this.input.end();
  }

  /** Closes its input, then asks it to end, then makes it. */
  async stop({ patiently = false } = {}): Promise<void> {
    this.closeInput();
    if (patiently) await atMost(POLITE_MS, this.ended);
    if (this.pid !== undefined && !this.exited) await endTree(this.pid, this.graceMs);
    await this.ended.catch(() => undefined);
  }
}

function cannotStart(
  program: string,
  code: string | undefined,
  { folder, field }: ChildOptions,
): SigmabenchError {
  if (folder !== null && !existsSync(folder)) {
    return inputError(`${folder} does not exist; name the folder that holds the program`, 'folder');
  }
  const spaces = /\s/.test(program) ? ', and list the program and each argument apart' : '';
  const causes: Record<string, string> = {
    ENOENT: `was not found; check its name, or give its path, such as "./model" for one in the experiment's folder${spaces}`,
    EACCES: 'may not be run; make it executable, or put its interpreter first',
  };
  return inputError(
    `the program "${program}" ${causes[code ?? ''] ?? `could not be started (${code})`}`,
    field,
  );
}
