import { z } from 'zod';
import { withThreads } from '../engine/threads.ts';
import { handler } from './handler.ts';

export const trackHandlers = {
  /** `input` is the content of a track file. Nothing is saved. */
  'track.run': handler({ input: z.unknown() }, ({ signal }, { input }) =>
    withThreads({ workers: 1, signal }, (threads) => threads.run('simulation', 'track', input)),
  ),
};
