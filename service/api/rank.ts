import { z } from 'zod';
import { nameField } from '../../core/spec/fields.ts';
import { rankingFields, readingFields } from '../kinds/ranking/options.ts';
import { saveRanking } from '../kinds/ranking/record.ts';
import { withThreads } from '../engine/threads.ts';
import { handler, pathField } from './handler.ts';

const fileField = z.union(
  [pathField, z.strictObject({ name: nameField, base64: z.string() })],
  'give a path, or a dropped file as {name, base64}',
);

export const rankHandlers = {
  /** What `rank.run` would read. A fault in the file comes back as `problem`, beside what could be read. */
  'rank.preview': handler({ file: fileField, ...readingFields }, ({ signal }, request) =>
    withThreads({ workers: 1, signal }, (threads) => threads.run('rank', 'previewFile', request)),
  ),

  /** Ranks the file and saves the result with the values read. `name` is the file's by default. */
  'rank.run': handler(
    {
      file: fileField,
      name: nameField.optional(),
      next: z.number().optional(),
      ...readingFields,
      ...rankingFields,
    },
    async (context, { name, ...request }) => {
      const ranked = await withThreads({ workers: 1, signal: context.signal }, (threads) =>
        threads.run('rank', 'rankFile', request),
      );
      const id = saveRanking(context.store, name ?? ranked.result.source.file, ranked);
      context.emit({ type: 'history' });
      return { id };
    },
  ),
};
