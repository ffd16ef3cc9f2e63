import { setTimeout as delay } from 'node:timers/promises';
import { SigmabenchError } from '../../../core/errors.ts';
import { runsAnswered, type Block, type Span } from '../../../core/simulation/blocks.ts';
import { atMost } from '../programs/child.ts';
import { openLanes, type Placement } from './lanes.ts';
import { countIn, takeRuns } from './span-queue.ts';
import { LaneLost, type Lane, type Workload } from './types.ts';

const LARGEST_TASK = 2048;

/** A lane is given up after this many deaths with no run between them. */
const MOST_LOSSES = 4;

/** Runs under way get this long to finish when the pool closes, since they may have been costly. */
const LAST_RUNS_MS = 1500;

export interface PoolListener {
  block(block: Block): void;
  notice(message: string): void;
  /** The pool has more lanes at work than before. */
  grew?(): void;
  /** The pool cannot go on. */
  fail(error: unknown): void;
}

/** Simulates the runs that are ordered, first come first served, on whichever lanes are free. */
export class SimulationPool {
  /** How long a run of the latest task took, or 0 before the first has ended. */
  secondsPerRun = 0;
  private readonly listener: PoolListener;
  private readonly lanes: Lane[];
  private readonly taskMs: number;
  private readonly queue: Span[] = [];
  private readonly idle: (() => void)[] = [];
  private readonly busy = new Set<Promise<void>>();
  private loops?: Promise<void>[];
  private readyLanes = 0;
  private lanesGivenUp = 0;
  private taskSize = 1;
  private closed = false;

  constructor(workload: Workload, placement: Placement, listener: PoolListener) {
    const said = new Set<string>();
    const noticeOnce = (message: string): void => {
      if (!said.has(message)) listener.notice(message);
      said.add(message);
    };
    this.listener = { ...listener, notice: noticeOnce };
    ({ lanes: this.lanes, taskMs: this.taskMs } = openLanes(workload, placement, noticeOnce));
  }

  /** How many runs must be on order to keep every lane busy. Quick runs need a second task waiting. */
  get capacity(): number {
    return Math.max(1, this.readyLanes) * (this.taskSize > 1 ? 2 * this.taskSize : 1);
  }

  order(spans: Span[]): void {
    if (spans.length === 0 || this.closed) return;
    for (const span of spans) this.queue.push(span);
    // Nothing starts before the first order, so replaying stored runs needs no program and no cluster.
    this.loops ??= this.lanes.map((lane) => this.work(lane).catch((error: unknown) => this.fail(error)));
    this.wake();
  }

  async close(): Promise<void> {
    this.closed = true;
    this.wake();
    await atMost(LAST_RUNS_MS, Promise.allSettled(this.busy));
    await Promise.all(this.lanes.map((lane) => lane.close()));
    await Promise.all(this.loops ?? []);
  }

  private wake(): void {
    for (const resume of this.idle.splice(0)) resume();
  }

  private fail(error: unknown): void {
    if (!this.closed) this.listener.fail(error);
  }

  private async work(lane: Lane): Promise<void> {
    let losses = 0;
    while (!this.closed) {
      try {
        await lane.ready();
        await this.serve(lane, () => (losses = 0));
      } catch (error) {
        if (!(error instanceof LaneLost) || this.closed) throw error;
        if (++losses >= MOST_LOSSES) return this.giveUp(error);
        this.listener.notice('A worker ended early. Its runs go to the others while it starts again.');
        await delay(100 * losses);
      }
    }
  }

  private giveUp({ message }: LaneLost): void {
    if (++this.lanesGivenUp < this.lanes.length) return;
    throw new SigmabenchError(
      'launcher',
      `No worker stays alive; check the launcher. The last one ${message}`,
    );
  }

  private async serve(lane: Lane, onProgress: () => void): Promise<void> {
    this.readyLanes++;
    this.listener.grew?.();
    try {
      while (!this.closed) {
        if (this.queue.length === 0) {
          await new Promise<void>((resume) => this.idle.push(resume));
          continue;
        }
        const task = this.runTask(lane, onProgress);
        this.busy.add(task);
        await task.finally(() => this.busy.delete(task));
      }
    } finally {
      this.readyLanes--;
    }
  }

  private async runTask(lane: Lane, onProgress: () => void): Promise<void> {
    const owed = takeRuns(this.queue, this.taskSize);
    const size = countIn(owed);
    const start = performance.now();
    try {
      await lane.simulate([...owed], (block) => {
        takeRuns(owed, runsAnswered(block));
        onProgress();
        try {
          this.listener.block(block);
        } catch (error) {
          this.listener.fail(error);
        }
      });
    } finally {
      this.queue.unshift(...owed);
      if (owed.length > 0) this.wake();
    }
    const elapsedMs = performance.now() - start;
    this.secondsPerRun = elapsedMs / size / 1000;
    this.resize(size, elapsedMs);
  }

  /** Grows while tasks are too quick to hide their hand-over, and shrinks once they are slow. */
  private resize(size: number, elapsedMs: number): void {
    if (elapsedMs < this.taskMs) this.taskSize = Math.min(LARGEST_TASK, Math.max(this.taskSize, 2 * size));
    else if (elapsedMs > 3 * this.taskMs) this.taskSize = Math.min(this.taskSize, Math.ceil(size / 2));
  }
}
