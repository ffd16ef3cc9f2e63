import { shallowRef } from 'vue';
import { toFailure } from '../../core/errors.ts';

export interface TrustQuestion {
  message: string;
  answer(allowed: boolean): void;
}

export const trustQuestion = shallowRef<TrustQuestion | null>(null);

/** Asks whether a command that came from elsewhere may run. */
export function askTrust(message: string): Promise<boolean> {
  trustQuestion.value?.answer(false);
  return new Promise((resolve) => {
    trustQuestion.value = {
      message,
      answer(allowed) {
        trustQuestion.value = null;
        resolve(allowed);
      },
    };
  });
}

/**
 * Runs a call that may start an imported command, with the user's consent if the service asks for it.
 * Undefined if the user refuses. Use it as `withTrust((trust) => call('record.verify', { id, trust }))`.
 */
export async function withTrust<Result>(
  action: (trust: boolean) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await action(false);
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code !== 'untrusted') throw error;
    return (await askTrust(message)) ? action(true) : undefined;
  }
}
