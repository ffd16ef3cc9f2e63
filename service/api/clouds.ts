import { z } from 'zod';
import { regionTitle } from '../../core/describe/cloud-names.ts';
import { parseCloud } from '../../core/spec/cloud.ts';
import { nameField, seedField } from '../../core/spec/fields.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { startCloud } from '../kinds/cloud/start.ts';
import { thinCloud } from '../kinds/cloud/thin.ts';
import { handler, idField, pathField, workersField } from './handler.ts';

export const cloudHandlers = {
  /**
   * `spec` is what a cloud file holds, and a relative `source` or `out` starts from `folder`. The result arrives in the record.
   * What only a survey can show, such as an empty region, ends the job as bad input, and then nothing is saved.
   */
  'cloud.start': handler(
    {
      spec: z.unknown(),
      seed: seedField.optional(),
      /** Names a cloud that has no name, in place of its region. */
      fileName: z.string().optional(),
      folder: pathField.optional(),
      out: pathField.optional(),
      workers: workersField,
    },
    (context, { spec: input, seed, fileName, ...request }) => {
      const spec = parseCloud(input);
      const isNamed = (input as { name?: unknown }).name !== undefined;
      const name = isNamed ? spec.name : (nameField.safeParse(fileName).data ?? regionTitle(spec.region));
      return {
        id: startCloud(context.store, context.jobs, {
          ...request,
          name,
          spec: { ...spec, seed: seed ?? spec.seed },
        }),
      };
    },
  ),

  /** For charts: at most `most` points, with all columns or those in `axes`, counted from 0. */
  'cloud.points': handler(
    {
      id: idField,
      most: z.int().positive().default(5000),
      axes: z
        .array(z.int().nonnegative())
        .min(1)
        .max(2 * LIMITS.dimension)
        .optional(),
    },
    ({ store, signal }, request) => thinCloud(store, request, signal),
  ),
};
