import { countRuns } from '../../../core/simulation/packed-runs.ts';
import type { Block } from '../../engine/pool/types.ts';
import type { RecordChanges } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import type { Checkpoint, ExperimentRecord } from './types.ts';

/** Bounds on what waits to be written: what a crash can undo, and how long one write holds up the window. */
const LONGEST_WAIT_MS = 200;
const MOST_WAITING_RUNS = 4096;

/** Writes an experiment's runs and progress. A result is never written before the runs behind it. */
export class Recorder {
  private readonly store: Store;
  private readonly id: number;
  private readonly isCostly: boolean;
  private totalRuns: number;
  private waiting: Block[] = [];
  private waitingRuns = 0;
  private lastWrite = 0;

  constructor(store: Store, { id, spec, size }: ExperimentRecord) {
    this.store = store;
    this.id = id;
    this.isCostly = spec.simulator.kind === 'command';
    this.totalRuns = size;
  }

  add(block: Block): void {
    this.waiting.push(block);
    this.waitingRuns += countRuns(block.runs);
    const isDue =
      this.waitingRuns >= MOST_WAITING_RUNS || performance.now() - this.lastWrite > LONGEST_WAIT_MS;
    if (this.isCostly || isDue) this.write();
  }

  /** False while stored runs are being replayed: the saved result is then the newer one, and stays. */
  save({ result, details }: Checkpoint, { isFinal = false } = {}): boolean {
    if (result.totalRuns < this.totalRuns && !isFinal) return false;
    this.totalRuns = result.totalRuns;
    this.write({ result, details, best: result.best, confidence: result.confidence, size: result.totalRuns });
    return true;
  }

  /** Built-in runs that were never asked for are cheap to make again; an outside program's are kept. */
  dropUnused({ details }: Checkpoint): void {
    if (this.isCostly) return;
    this.store.transaction(() =>
      details.consumed.forEach((count, design) => this.store.runs.dropFrom(this.id, design, count)),
    );
  }

  write(changes?: RecordChanges): void {
    const { store, id } = this;
    store.transaction(() => {
      for (const block of this.waiting) store.runs.add(id, block);
      if (changes) store.records.update(id, changes);
    });
    this.waiting = [];
    this.waitingRuns = 0;
    this.lastWrite = performance.now();
  }
}
