import { createSelection } from '../../../core/selection/selection.ts';
import type { Request, Selection, TracePoint } from '../../../core/selection/types.ts';
import { countRuns, unpackRun } from '../../../core/simulation/packed-runs.ts';
import { runsAnswered, type Block, type Span } from '../../engine/pool/types.ts';
import { Fingerprint } from './fingerprint.ts';
import { Lookahead } from './lookahead.ts';
import type { Checkpoint, DriverStart, Halt } from './types.ts';

/** A design that fails this many runs in a row pauses the experiment. */
const FAILING_STREAK = 5;

/** Trace points lie this factor apart, so that ten million runs leave fewer than a thousand. */
const TRACE_GROWTH = 1.015;

/** Feeds a procedure its runs in its own order, however they arrive. */
export class Driver {
  halt?: Halt;
  private readonly start: DriverStart;
  private readonly selection: Selection;
  private readonly lookahead: Lookahead;
  private readonly fingerprint = new Fingerprint();
  private readonly trace: TracePoint[] = [];
  private readonly consumed: number[];
  private readonly streaks: number[];
  /** By design: the blocks that have arrived, by the number of their first unconsumed run. */
  private readonly arrived: Map<number, Block>[];
  /** What is left of the present batch, last first. */
  private owed: Request[] = [];

  constructor(start: DriverStart) {
    this.start = start;
    this.selection = createSelection(start.problem);
    this.lookahead = new Lookahead(start.stored);
    this.consumed = start.stored.map(() => 0);
    this.streaks = start.stored.map(() => 0);
    this.arrived = start.stored.map(() => new Map());
    this.askAgain();
  }

  get ended(): boolean {
    return this.halt !== undefined || this.owed.length === 0;
  }

  receive(blocks: Block[]): void {
    for (const block of blocks) {
      this.arrived[block.design].set(block.first, block);
      this.lookahead.noteArrived(runsAnswered(block));
    }
    while (!this.ended && this.consumeFor(this.owed.at(-1)!)) {
      if (this.owed.at(-1)!.runs === 0) this.owed.pop();
      if (this.owed.length === 0) this.askAgain();
    }
  }

  plan(capacity: number): Span[] {
    return this.lookahead.plan(
      this.owed.toReversed(),
      this.consumed,
      capacity,
      this.start.problem.settings.maxRuns,
    );
  }

  checkpoint(): Checkpoint {
    const { selection, trace } = this;
    const isTraced = (trace.at(-1)?.runs ?? 0) === selection.totalRuns;
    return {
      result: { ...selection.ranking(), fingerprint: this.fingerprint.digest() },
      details: { trace: isTraced ? trace : [...trace, selection.tracePoint()], consumed: this.consumed },
    };
  }

  private askAgain(): void {
    const { selection, trace } = this;
    const batch = selection.ask();
    if (selection.totalRuns > (trace.at(-1)?.runs ?? 0) * TRACE_GROWTH) trace.push(selection.tracePoint());
    this.lookahead.noteAsked(batch);
    this.owed = batch.map(({ design, runs }) => ({ design, runs })).reverse();
  }

  /** Tells the procedure as much of a request as one block holds. False if the next run has not arrived. */
  private consumeFor(request: Request): boolean {
    const { design } = request;
    const blocks = this.arrived[design];
    const block = blocks.get(this.consumed[design]);
    if (!block) return false;
    blocks.delete(this.consumed[design]);
    const end = block.first + countRuns(block.runs);
    for (; request.runs > 0 && this.consumed[design] < end && !this.halt; request.runs--)
      this.consumeNext(block);
    if (block.fatal && request.runs > 0) this.halt ??= { reason: 'fatal', failure: block.fatal };
    if (this.consumed[design] < end || block.fatal) blocks.set(this.consumed[design], block);
    return true;
  }

  private consumeNext({ design, first, runs }: Block): void {
    const number = this.consumed[design]++;
    const run = unpackRun(runs, number - first);
    this.selection.tell(design, run);
    this.fingerprint.add(design, runs, number - first);
    const streak = (this.streaks[design] = run.count === 0 ? this.streaks[design] + 1 : 0);
    // Each resume gets at least one run further, so a streak that is mere bad luck cannot block the experiment.
    if (streak >= FAILING_STREAK && number >= this.start.consumed[design]) {
      this.halt = { reason: 'failing', design, run: number, streak };
    }
  }
}
