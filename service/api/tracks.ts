import { z } from 'zod';
import { withThreads } from '../engine/threads.ts';
import { readRoutesAt } from '../files/routes.ts';
import { handler, pathField } from './handler.ts';

export const trackHandlers = {
  /** `input` is the content of a track file. Nothing is saved. */
  'track.run': handler({ input: z.unknown() }, ({ signal }, { input }) =>
    withThreads({ workers: 1, signal }, (threads) => threads.run('simulation', 'track', input)),
  ),

  /** The routes in a table, as `paths` lists them. */
  'track.routes': handler({ file: pathField, folder: pathField.optional() }, (_, { file, folder }) =>
    readRoutesAt(file, folder),
  ),
};
