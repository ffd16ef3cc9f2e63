import { shallowRef, type ShallowRef } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import type { Progress } from '../../service/jobs/events.ts';
import type { Verification } from '../../service/verify.ts';
import { verifyHandover } from '../state/handover.ts';
import { call, onServiceEvent, placement, withTrust } from '../state/index.ts';

export interface Verifier {
  /** Set while it works. */
  progress: ShallowRef<Partial<Progress> | undefined>;
  outcome: ShallowRef<Verification | { failure: Failure } | undefined>;
  /** `folder` is where the record's command runs from now on. */
  verify(folder?: string): Promise<void>;
}

export function useVerifier(id: number): Verifier {
  const progress: Verifier['progress'] = shallowRef();
  const outcome: Verifier['outcome'] = shallowRef();

  onServiceEvent((event) => {
    if (event.type === 'verifying' && event.id === id && progress.value) progress.value = event;
  });

  async function verify(folder?: string): Promise<void> {
    progress.value = {};
    outcome.value = undefined;
    try {
      const where = { folder, ...(await placement()) };
      outcome.value = await withTrust((trust) => call('record.verify', { id, trust, ...where }));
    } catch (error) {
      outcome.value = { failure: toFailure(error) };
    }
    progress.value = undefined;
  }
  verifyHandover.receive((asked) => asked === id && verify());

  return { progress, outcome, verify };
}
