import { FIELDS, placeOf, widthOf, type Block, type PackedRuns } from '../../../core/simulation/blocks.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import { fingerprintedOutputs } from '../experiment/fingerprint.ts';

/** By design, room for the outputs that the question uses, in memory that threads can share. */
export function allocatePools(spec: ExperimentSpec, size: number): PackedRuns[] {
  const outputs = fingerprintedOutputs(spec);
  const length = size * widthOf({ outputs });
  const all = new Float64Array(
    new SharedArrayBuffer(spec.designs.length * length * Float64Array.BYTES_PER_ELEMENT),
  );
  return spec.designs.map((_, design) => ({
    outputs,
    numbers: all.subarray(design * length, (design + 1) * length),
  }));
}

export function fillPool(pool: PackedRuns, block: Block): void {
  const [poolWidth, blockWidth] = [pool, block].map(widthOf);
  for (const output of pool.outputs) {
    const [to, from] = [placeOf(pool, output), placeOf(block, output)];
    for (let index = 0; from >= 0 && index < block.count; index++) {
      const start = index * blockWidth + from;
      pool.numbers.set(
        block.numbers.subarray(start, start + FIELDS.length),
        (block.first + index) * poolWidth + to,
      );
    }
  }
}
