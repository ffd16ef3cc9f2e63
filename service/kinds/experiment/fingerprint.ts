import { createHash } from 'node:crypto';
import { RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';

const ROW_WIDTH = 1 + RUN_WIDTH;

/** SHA-256 over each consumed run in order: its design's index, then its packed numbers, as 64-bit floats. */
export class Fingerprint {
  private readonly hash = createHash('sha256');
  private readonly pending = new Float64Array(512 * ROW_WIDTH);
  private filled = 0;

  add(design: number, packed: Float64Array, index: number): void {
    this.pending[this.filled++] = design;
    for (let field = 0; field < RUN_WIDTH; field++)
      this.pending[this.filled++] = packed[index * RUN_WIDTH + field];
    if (this.filled === this.pending.length) this.flush();
  }

  digest(): string {
    this.flush();
    return this.hash.copy().digest('hex');
  }

  private flush(): void {
    this.hash.update(this.pending.subarray(0, this.filled));
    this.filled = 0;
  }
}
