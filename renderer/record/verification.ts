import { shallowRef, type ShallowRef } from 'vue';
import { toFailure } from '../../core/errors.ts';
import type { Progress } from '../../service/engine/events.ts';
import { verifyHandover } from '../state/handover.ts';
import { call, onServiceEvent, placement, withTrust } from '../state/index.ts';
import type { Tone } from '../ui/wording.ts';
import { failureText } from './failure-text.ts';

const MATCH = { tone: 'good', title: 'Verified' } as const;
const MISMATCH = { tone: 'bad', title: 'It does not match' } as const;

export interface Verifier {
  /** Set while it works. */
  progress: ShallowRef<Partial<Progress> | undefined>;
  outcome: ShallowRef<{ tone: Tone; title: string; message: string } | undefined>;
  /** `folder` is where the record's command runs from now on. */
  verify(folder?: string): Promise<void>;
}

export function useVerifier(id: number, analysis?: number): Verifier {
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
      const found = await withTrust((trust) => call('record.verify', { id, analysis, trust, ...where }));
      outcome.value = found && { ...(found.matches ? MATCH : MISMATCH), message: found.message };
    } catch (error) {
      outcome.value = {
        tone: 'bad',
        title: 'It could not be verified',
        message: failureText(toFailure(error)),
      };
    }
    progress.value = undefined;
  }
  verifyHandover.receive((asked) => asked === id && verify());

  return { progress, outcome, verify };
}
