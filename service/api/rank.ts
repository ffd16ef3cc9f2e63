import { z } from 'zod';
import { nameField } from '../../core/spec/fields.ts';
import { withThreads, type Threads } from '../engine/threads.ts';
import { rankingFields, readingFields } from '../kinds/ranking/options.ts';
import { withProgress, type RowCounter } from '../kinds/ranking/progress.ts';
import { saveRanking } from '../kinds/ranking/record.ts';
import type { Context } from './context.ts';
import { handler, pathField } from './handler.ts';

const fileField = z.union(
  [pathField, z.strictObject({ name: nameField, base64: z.string() })],
  'give a path, or a dropped file as {name, base64}',
);

/** Reads in a thread, and tells how far it has come. */
function reading<T>(
  { signal, emit }: Context,
  work: (threads: Threads, counter: RowCounter) => Promise<T>,
): Promise<T> {
  return withProgress(
    (progress) => emit({ type: 'reading', ...progress }),
    (counter) => withThreads({ workers: 1, signal }, (threads) => work(threads, counter)),
  );
}

export const rankHandlers = {
  /** What `rank.run` would read. A fault in the file comes back as `problem`, beside what could be read. */
  'rank.preview': handler({ file: fileField, ...readingFields }, (context, request) =>
    reading(context, (threads, counter) => threads.run('rank', 'previewFile', { ...request, counter })),
  ),

  /** Ranks the file and saves the result with the values read. `name` is the file's by default. */
  'rank.run': handler(
    {
      file: fileField,
      name: nameField.optional(),
      next: z.number().optional(),
      /** The command as it was typed, which a refusal completes. */
      command: z.string().optional(),
      ...readingFields,
      ...rankingFields,
    },
    async (context, { name, ...request }) => {
      const ranked = await reading(context, (threads, counter) =>
        threads.run('rank', 'rankFile', { ...request, counter }),
      );
      const id = saveRanking(context.store, name ?? ranked.result.source.file, ranked);
      context.emit({ type: 'history' });
      return { id };
    },
  ),
};
