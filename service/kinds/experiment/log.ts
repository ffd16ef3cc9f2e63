import type { Block, FailedTry, Span } from '../../../core/simulation/blocks.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Store } from '../../store/store.ts';

const RUNS_AT_ONCE = 4096;

/** A record with runs: an experiment as one analysis saved it, or a calibration. */
export interface Logged {
  id: number;
  spec: ExperimentSpec;
  details: object | null;
}

export type NamedTry = Omit<FailedTry, 'design'> & { design: string };

/** A record's runs and failed tries, with the designs numbered as its spec lists them. */
export class Log {
  /** By design: its number in the store. */
  readonly logged: number[];
  private readonly store: Store;
  private readonly id: number;
  private readonly names: string[];
  private readonly asOf?: number;

  /** It reads the log as it stood when the record was saved, unless it is `growing`. */
  constructor(store: Store, { id, spec, details }: Logged, { growing = false } = {}) {
    const { logged, asOf }: { logged?: number[]; asOf?: number } = details ?? {};
    this.store = store;
    this.id = id;
    this.names = spec.designs.map(({ name }) => name);
    this.logged = logged ?? [...this.names.keys()];
    this.asOf = growing ? undefined : asOf;
  }

  /** Call it inside a transaction. */
  add(block: Block): void {
    const design = this.logged[block.design];
    this.store.runs.add(this.id, { ...block, design });
    for (const failed of block.failedTries ?? []) this.store.failedTries.add(this.id, { ...failed, design });
  }

  read(span: Span): Block[] {
    const blocks = this.store.runs.read(this.id, { ...span, design: this.logged[span.design] }, this.asOf);
    return blocks.map((block) => ({ ...block, design: span.design }));
  }

  /** With the blocks that later ones have replaced. */
  touching(span: Span): Block[] {
    return this.store.runs.touching(this.id, { ...span, design: this.logged[span.design] }, this.asOf);
  }

  /** The design's stored runs that are numbered below `end`, in order. */
  *blocks(design: number, end: number): Generator<Block> {
    for (let first = 0; first < end; first += RUNS_AT_ONCE)
      yield* this.read({ design, first, count: Math.min(RUNS_AT_ONCE, end - first) });
  }

  /** By design: one past its highest stored run. */
  ends(): number[] {
    return this.logged.map((design) => this.store.runs.end(this.id, design));
  }

  failedTries(limit: number): NamedTry[] {
    const names = new Map(this.logged.map((design, index) => [design, this.names[index]]));
    return this.store.failedTries
      .list(this.id, { designs: this.logged, limit })
      .map((failed) => ({ ...failed, design: names.get(failed.design)! }));
  }

  lastFailedTry(design: number, run: number): FailedTry | undefined {
    return this.store.failedTries.last(this.id, this.logged[design], run);
  }
}
