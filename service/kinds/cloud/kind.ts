import { z } from 'zod';
import { parseCloud } from '../../../core/spec/cloud.ts';
import type { Kind } from '../kind.ts';
import { warnings } from '../result-schemas.ts';
import { exportCloud } from './export.ts';
import type { CloudRecord } from './record.ts';
import { verifyCloud } from './verify.ts';

export const cloudKind: Kind<CloudRecord> = {
  contents: {
    spec: parseCloud,
    result: z.object({
      count: z.int(),
      dimension: z.int(),
      checks: z.array(z.object({ name: z.string(), passed: z.boolean() })),
      warnings,
      fingerprint: z.string(),
    }),
    details: z.object({
      plan: z.object({ count: z.int(), blocks: z.int(), columns: z.array(z.string()) }),
      stored: z.boolean(),
    }),
  },
  verify: (store, { id }, { workers }, { signal }) => verifyCloud(store, id, { workers, signal }),
  data: { endings: ['.csv', '.npy'], holds: 'the points', write: exportCloud },
  report: () => import('./report.ts'),
};
