import { blockRange } from '../../../core/sampling/plan.ts';
import type { CloudPlan } from '../../../core/sampling/types.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import type { Tray } from './tasks.ts';
import { formatOf, FORMATS } from './formats.ts';
import { sharedBuffers, type SharedBuffers } from './shared-buffers.ts';

/** Threads fill trays, and the trays are written in the order in which they were lent. */
export interface PointFile {
  begin(plan: CloudPlan): Promise<void>;
  lendTray(): Tray;
  /** Writes the first `length` bytes of the tray that has been out longest, and takes it back. */
  writeTray(length: number): Promise<void>;
  end(): Promise<void>;
}

/** The file appears, or replaces an old one, only if `fill` succeeds. */
export function writePointFile<T>(path: string, fill: (file: PointFile) => Promise<T>): Promise<T> {
  const format = formatOf(path);
  const { head, numberBytes, tail } = FORMATS[format];
  let trays: SharedBuffers;
  return writeAtomically(path, (write) =>
    fill({
      begin(plan) {
        trays = sharedBuffers(blockRange(plan, 0).size * plan.columns.length * numberBytes);
        return write(head(plan));
      },
      lendTray: () => ({ format, bytes: new Uint8Array(trays.lend()) }),
      writeTray: (length) => trays.collect((buffer) => write(new Uint8Array(buffer, 0, length))),
      end: () => write(tail),
    }),
  );
}
