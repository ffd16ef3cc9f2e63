import { givesAll, sliceBlock, type Block } from '../../../core/simulation/blocks.ts';
import { isKind, outputTableOf } from '../../../core/spec/experiment.ts';
import { requiredOutputs, usedOutputs } from '../../../core/spec/selection.ts';
import { changedFiles } from '../../engine/pool/program-files.ts';
import type { Store } from '../../store/store.ts';
import { Log } from './log.ts';
import type { Analysis } from './types.ts';

/** No pause comes after more failures in a row than its resumes have added, one at a time. */
const LONGEST_STREAK = 1024;

/** Gives the runs of a stored block that serve an analysis as they are. The others are simulated again. */
export function reuseRule(store: Store, analysis: Analysis, present: string): (block: Block) => Block[] {
  const { spec, details } = analysis;
  const table = outputTableOf(spec);
  if (!isKind(spec, 'command')) {
    const used = usedOutputs(spec.selection, table.default);
    return (block) => (used.every((name) => block.outputs.includes(name)) ? [block] : []);
  }

  const required = requiredOutputs(spec.selection, table);
  const log = new Log(store, analysis);
  const consumed = details?.consumed ?? spec.designs.map(() => 0);
  const settled = consumed.map((count, design) =>
    details?.pausedAtFailures ? endOfGoodRuns(log, design, count, required) : count,
  );
  // Format 1 kept neither hashes nor named outputs.
  const hasChanged = ({ program }: Block): boolean => !program || changedFiles([program, present]).length > 0;

  const serves = (block: Block): boolean => {
    const { design, first: run } = block;
    if (run < settled[design] || givesAll(block, 0, required)) return true;
    // What is left is a failure, which gets another try; or a sound answer without that output, which would come again.
    return !(
      run < consumed[design] ||
      block.outputs.length === 0 ||
      log.lastFailedTry(design, run) ||
      hasChanged(block)
    );
  };
  return (block) => singleRuns(block).filter(serves);
}

/** A program's runs are stored one by one, but format 1's came over in larger blocks. */
function singleRuns(block: Block): Block[] {
  return Array.from({ length: block.count }, (_, index) =>
    sliceBlock(block, block.first + index, block.first + index + 1),
  );
}

/** One past the last good run below `end`. */
function endOfGoodRuns(log: Log, design: number, end: number, required: string[]): number {
  const first = Math.max(0, end - LONGEST_STREAK);
  const good = log
    .read({ design, first, count: end - first })
    .flatMap(singleRuns)
    .findLast((block) => givesAll(block, 0, required));
  return good ? good.first + 1 : first;
}
