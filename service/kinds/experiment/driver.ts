import { createSelection, FAILING_STREAK } from '../../../core/selection/selection.ts';
import type { Request, Selection, TracePoint } from '../../../core/selection/types.ts';
import {
  givesAll,
  runsAnswered,
  unpackRun,
  widthOf,
  type Block,
  type Span,
} from '../../../core/simulation/blocks.ts';
import { reviewRanking } from '../../../core/simulation/review.ts';
import { outputTableOf, problemOf } from '../../../core/spec/experiment.ts';
import { requiredOutputs } from '../../../core/spec/selection.ts';
import { Fingerprint } from './fingerprint.ts';
import { Lookahead } from './lookahead.ts';
import { Probes } from './probes.ts';
import type { Checkpoint, DriverStart, Halt, Limit } from './types.ts';

/** Trace points lie this factor apart, so that ten million runs leave fewer than a thousand. */
const TRACE_GROWTH = 1.015;

interface Arrival {
  block: Block;
  /** For the fingerprint. */
  places: number[];
}

/** Feeds a procedure its runs in its own order, however they arrive. */
export class Driver {
  halt?: Halt;
  private readonly start: DriverStart;
  private readonly selection: Selection;
  private readonly lookahead: Lookahead;
  private readonly fingerprint: Fingerprint;
  private readonly probes?: Probes;
  private readonly defaultOutput: string;
  private readonly required: string[];
  private readonly trace: TracePoint[] = [];
  private readonly programs = new Set<string>();
  private readonly consumed: number[];
  private readonly streaks: number[];
  /** By design: the blocks that have arrived, by the number of their first unconsumed run. */
  private readonly arrived: Map<number, Arrival>[];
  /** What is left of the present batch, last first. */
  private owed: Request[] = [];
  private limit: Limit;

  constructor(start: DriverStart) {
    const { spec, stored, failedSoFar } = start;
    const outputs = outputTableOf(spec);
    this.start = start;
    this.selection = createSelection(problemOf(spec));
    this.lookahead = new Lookahead(stored);
    this.fingerprint = new Fingerprint(spec);
    if (failedSoFar !== undefined)
      this.probes = new Probes(stored.length, failedSoFar, spec.selection.dropFailing ?? false);
    this.defaultOutput = outputs.default;
    this.required = requiredOutputs(spec.selection, outputs);
    this.consumed = stored.map(() => 0);
    this.streaks = stored.map(() => 0);
    this.arrived = stored.map(() => new Map());
    this.limit = start.limit ?? { runs: Infinity, isBudget: false };
    this.askAgain();
  }

  get ended(): boolean {
    return this.halt !== undefined || this.owed.length === 0;
  }

  /** One that it has passed already ends it where it stands. */
  setLimit(limit: Limit): void {
    this.limit = limit;
    this.haltAtLimit();
  }

  receive(blocks: Block[]): void {
    for (const block of blocks) {
      this.arrived[block.design].set(block.first, { block, places: this.fingerprint.placesIn(block) });
      this.lookahead.noteArrived(runsAnswered(block));
      const streak = this.probes?.note(block, Boolean(block.fatal) || givesAll(block, 0, this.required));
      if (streak) this.halt ??= { reason: 'never-ran', ...streak };
    }
    this.haltAtLimit();
    while (!this.ended && this.consumeFor(this.owed.at(-1)!)) {
      if (this.owed.at(-1)!.runs === 0) this.owed.pop();
      if (this.owed.length === 0) this.askAgain();
      this.haltAtLimit();
    }
  }

  plan(capacity: number): Span[] {
    if (this.probes?.isProbing) return this.probes.plan(this.lookahead, capacity);
    const budget = Math.min(this.limit.runs, this.start.spec.selection.maxRuns);
    return this.lookahead.plan(this.owed.toReversed(), this.consumed, capacity, budget);
  }

  checkpoint(): Checkpoint {
    const { selection, trace } = this;
    const isTraced = (trace.at(-1)?.runs ?? 0) === selection.totalRuns;
    const { spec, unreviewed } = this.start;
    const result = { ...selection.ranking(), fingerprint: this.fingerprint.digest() };
    return {
      result: unreviewed ? result : reviewRanking(spec, result),
      trace: isTraced ? trace : [...trace, selection.tracePoint()],
      consumed: this.consumed,
      programs: [...this.programs],
    };
  }

  private haltAtLimit(): void {
    if (this.ended || this.selection.totalRuns < this.limit.runs) return;
    if (this.limit.isBudget) this.selection.endBudget();
    this.halt = { reason: 'limit' };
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
    const arrivals = this.arrived[design];
    const arrival = arrivals.get(this.consumed[design]);
    if (!arrival) return false;
    arrivals.delete(this.consumed[design]);
    const { first, count, fatal, program, outputs } = arrival.block;
    if (program && outputs.length > 0) this.programs.add(program);
    const end = first + count;
    const allowed = Math.min(request.runs, this.limit.runs - this.selection.totalRuns);
    const stop = this.consumed[design] + allowed;
    for (; this.consumed[design] < Math.min(end, stop) && !this.halt; request.runs--)
      this.consumeNext(arrival);
    if (fatal && stop > end) this.halt ??= { reason: 'fatal', failure: fatal };
    if (this.consumed[design] < end || fatal) arrivals.set(this.consumed[design], arrival);
    return true;
  }

  private consumeNext({ block, places }: Arrival): void {
    const { design } = block;
    const number = this.consumed[design]++;
    const index = number - block.first;
    this.selection.tell(design, unpackRun(block, index, this.defaultOutput));
    this.fingerprint.add(design, block.numbers, index * widthOf(block), places);
    const streak = (this.streaks[design] = givesAll(block, index, this.required)
      ? 0
      : this.streaks[design] + 1);
    if (streak < FAILING_STREAK || this.start.spec.selection.dropFailing) return;
    // Each resume gets at least one run further, so a streak that is mere bad luck cannot block the experiment.
    if (number >= this.start.consumed[design]) this.halt = { reason: 'failing', design, run: number, streak };
  }
}
