import type { Kind } from '../kind.ts';
import { checkImportedCloud, cloudContents } from './contents.ts';
import { exportCloud } from './export.ts';
import type { CloudRecord } from './record.ts';
import { verifyCloud } from './verify.ts';

export const cloudKind: Kind<CloudRecord> = {
  contents: cloudContents,
  checkImported: checkImportedCloud,
  verify: (store, { id }, { workers }, { signal }) => verifyCloud(store, id, { workers, signal }),
  data: { endings: ['.csv', '.npy'], holds: 'the points', write: exportCloud },
  report: () => import('./report.ts'),
};
