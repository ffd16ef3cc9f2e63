import { blockRange } from '../../core/sampling/plan.ts';
import type { CloudPlan } from '../../core/sampling/types.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import type { Tray } from '../threads/cloud-tasks.ts';
import { formatOf, FORMATS } from './formats.ts';

/** Threads fill trays, and the trays are written in the order in which they were lent. A few serve the whole file. */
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
  const lent: Uint8Array[] = [];
  const spare: Uint8Array[] = [];
  let trayBytes = 0;
  return writeAtomically(path, (write) =>
    fill({
      begin(plan) {
        trayBytes = blockRange(plan, 0).size * plan.columns.length * numberBytes;
        return write(head(plan));
      },
      lendTray() {
        const bytes = spare.pop() ?? new Uint8Array(new SharedArrayBuffer(trayBytes));
        lent.push(bytes);
        return { format, bytes };
      },
      async writeTray(length) {
        const bytes = lent.shift()!;
        await write(bytes.subarray(0, length));
        spare.push(bytes);
      },
      end: () => write(tail),
    }),
  );
}
