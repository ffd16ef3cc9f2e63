import { regionWarningsOf } from '../../../core/describe/inputs.ts';
import type { Warning } from '../../../core/errors.ts';
import { sliceBlock, type Block } from '../../../core/simulation/blocks.ts';
import { isKind } from '../../../core/spec/experiment.ts';
import { watchProgramFiles } from '../../engine/pool/program-files.ts';
import type { Store } from '../../store/store.ts';
import { Log } from './log.ts';
import type { Analysis, Checkpoint, ExperimentDetails } from './types.ts';
import { programChanged, timeSpent } from './warnings.ts';

/** Writes an analysis's runs and progress. A result is never written before the runs behind it. */
export class Recorder {
  readonly log: Log;
  /** `Block.program` as the work starts, for comparing with stored runs. Empty where there are none of a program. */
  readonly program: string;
  /** Of the saved result. */
  totalRuns: number;
  private readonly store: Store;
  private readonly analysis: Analysis;
  private readonly warnings: Map<string, Warning>;
  private readonly regionWarnings: Warning[];
  private readonly started = performance.now();
  /** Quick runs wait here until the procedure has used them, so the log does not depend on the number of workers. */
  private held: Block[] = [];

  constructor(store: Store, analysis: Analysis) {
    this.store = store;
    this.analysis = analysis;
    this.log = new Log(store, analysis, { growing: true });
    const { id, spec, folder } = analysis;
    const isWatched = isKind(spec, 'command') && store.runs.size(id).runs > 0;
    this.program = isWatched ? watchProgramFiles(spec.simulator.command, folder)() : '{}';
    this.totalRuns = analysis.size;
    this.regionWarnings = regionWarningsOf(spec);
    this.warnings = new Map(analysis.details?.warnings?.map((warning) => [warning.code, warning]));
  }

  get seconds(): number {
    return (this.analysis.details?.seconds ?? 0) + (performance.now() - this.started) / 1000;
  }

  add(block: Block, { isCostly }: { isCostly: boolean }): void {
    for (const warning of block.warnings ?? [])
      if (!this.warnings.has(warning.code)) this.warnings.set(warning.code, warning);
    if (isCostly) this.store.transaction(() => this.log.add(block));
    else if (block.count > 0) this.held.push(block);
  }

  /**
   * With `ending`, this is the last of the work. Without, it is false while stored runs are being replayed:
   * the saved result is then the newer one, and stays.
   */
  save(checkpoint: Checkpoint, ending?: Pick<ExperimentDetails, 'pausedAtFailures' | 'timedOut'>): boolean {
    const { store, analysis } = this;
    const { result, trace, consumed, programs } = checkpoint;
    // After a pause at failures, the saved result still counts those until the replay has passed it.
    const isCurrent = ending !== undefined || result.totalRuns > this.totalRuns || this.totalRuns === 0;
    const warnings = [...this.warnings.values()];
    this.write(consumed, () => {
      if (!isCurrent) return;
      const asOf = store.runs.size(analysis.id).blocks;
      const { logged } = analysis.details ?? {};
      store.records.update(analysis.id, {
        result: {
          ...result,
          warnings: [
            ...warnings,
            ...this.regionWarnings,
            ...programChanged(programs, this.program),
            ...(ending?.timedOut ? [timeSpent(analysis, result.totalRuns)] : []),
            ...result.warnings,
          ],
        },
        details: {
          trace,
          consumed,
          logged,
          asOf,
          seconds: this.seconds,
          warnings,
          ...ending,
        } satisfies ExperimentDetails,
        best: result.best,
        confidence: result.confidence,
        size: result.totalRuns,
      });
    });
    if (isCurrent) this.totalRuns = result.totalRuns;
    return isCurrent;
  }

  /** For when it is not known which runs were used. */
  keepAll(): void {
    this.write(this.log.logged.map(() => Infinity));
  }

  /** Writes the held runs that are numbered below each design's end. */
  private write(ends: number[], after?: () => void): void {
    const due: Block[] = [];
    const left: Block[] = [];
    for (const block of this.held) {
      const end = block.first + block.count;
      const cut = Math.max(block.first, Math.min(end, ends[block.design]));
      if (cut > block.first) due.push(sliceBlock(block, block.first, cut));
      if (cut < end) left.push(sliceBlock(block, cut, end));
    }
    this.store.transaction(() => {
      for (const block of joined(due)) this.log.add(block);
      after?.();
    });
    this.held = left;
  }
}

/** Blocks of one simulator, with neighbours made one. */
function joined(blocks: Block[]): Block[] {
  const chains: Block[][] = [];
  for (const block of blocks.sort((a, b) => a.design - b.design || a.first - b.first)) {
    const last = chains.at(-1)?.at(-1);
    if (last?.design === block.design && last.first + last.count === block.first) chains.at(-1)!.push(block);
    else chains.push([block]);
  }
  return chains.map((chain) => {
    const numbers = new Float64Array(chain.reduce((sum, block) => sum + block.numbers.length, 0));
    let filled = 0;
    for (const block of chain) {
      numbers.set(block.numbers, filled);
      filled += block.numbers.length;
    }
    return { ...chain[0], count: chain.reduce((sum, { count }) => sum + count, 0), numbers };
  });
}
