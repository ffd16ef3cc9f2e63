/** What is wrong with a bad input, for a caller that words it anew or offers a way out. */
export interface Diagnosis {
  /** A `stray-key` is mended by removing it. */
  fault?: 'missing' | 'wrong-type' | 'too-few' | 'stray-key' | 'too-large' | 'not-a-bundle';
  /** The known key that a stray one looks like. */
  meant?: string;
}

/** A failure as plain data, so that it survives threads, IPC and HTTP. */
export interface Failure extends Diagnosis {
  code: string;
  message: string;
  /** The field at fault, such as `designs[1].sensors[0]`. The message repeats it. */
  path?: string;
}

/** A failure that the product understands: its message names the cause and the fix. */
export class SigmabenchError extends Error {
  readonly code: string;
  readonly path?: string;
  readonly diagnosis: Diagnosis;

  constructor(code: string, message: string, path?: string, { fault, meant }: Diagnosis = {}) {
    super(message);
    this.name = 'SigmabenchError';
    this.code = code;
    this.path = path;
    this.diagnosis = { ...(fault && { fault }), ...(meant && { meant }) };
  }
}

export const BAD_INPUT = 'bad-input';

/** Input that the user must change. The command line exits with 2. */
export function inputError(message: string, path?: string, diagnosis?: Diagnosis): SigmabenchError {
  return new SigmabenchError(BAD_INPUT, path ? `${path}: ${message}` : message, path || undefined, diagnosis);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof SigmabenchError) {
    const { code, message, path, diagnosis } = error;
    return { code, message, ...(path && { path }), ...diagnosis };
  }
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure({ code, message, path, ...diagnosis }: Failure): SigmabenchError {
  return new SigmabenchError(code, message, path, diagnosis);
}

/** Something that the user should know about a result that still stands. */
export interface Warning {
  code: string;
  message: string;
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export async function toOutcome<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function fromOutcome<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw fromFailure(outcome.failure);
}
