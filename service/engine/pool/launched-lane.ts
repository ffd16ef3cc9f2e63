import { fromFailure } from '../../../core/errors.ts';
import type { Block, Span } from '../../../core/simulation/blocks.ts';
import { entryFile, VERSION } from '../../files/installation.ts';
import { parseJson } from '../programs/fields.ts';
import { Child } from '../programs/child.ts';
import { LaneLost, type Lane, type Workload } from './types.ts';
import type { WorkerReply, WorkerRequest } from './worker-protocol.ts';

/** A launcher that is killed before it has told the scheduler keeps its place on the cluster. */
const RELEASE_MS = 20_000;

interface Exchange {
  resolve(): void;
  reject(error: unknown): void;
  deliver?(block: Block): void;
}

/** A `sigmabench worker` started through a launcher. It has no time-out, since it may wait in a queue for hours. */
export class LaunchedLane implements Lane {
  private readonly launcher: string[];
  private readonly workload: Workload;
  private readonly notice: (message: string) => void;
  private child?: Child;
  private exchange?: Exchange;

  constructor(launcher: string[], workload: Workload, notice: (message: string) => void) {
    this.launcher = launcher;
    this.workload = workload;
    this.notice = notice;
  }

  async ready(): Promise<void> {
    if (this.child) return;
    const child = new Child([...this.launcher, process.execPath, entryFile('cli'), 'worker'], {
      folder: null,
      field: 'launcher',
      graceMs: RELEASE_MS,
      env: { ELECTRON_RUN_AS_NODE: '1' },
      line: (text) => this.hear(parseJson(text) as WorkerReply | undefined),
      overflow: () => void child.stop(),
    });
    this.child = child;
    child.ended.then(
      ({ description }) => {
        this.child = undefined;
        this.exchange?.reject(
          new LaneLost(`${description}${child.errorOutput && `:\n${child.errorOutput}`}`),
        );
      },
      (error: unknown) => this.exchange?.reject(error),
    );
    await this.ask({ load: { spec: this.workload.spec, folder: this.workload.folder, version: VERSION } });
  }

  simulate(spans: Span[], deliver: (block: Block) => void): Promise<void> {
    return this.ask({ simulate: spans }, deliver);
  }

  async close(): Promise<void> {
    await this.child?.stop({ patiently: true });
  }

  private ask(request: WorkerRequest, deliver?: (block: Block) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.child) throw new LaneLost('ended while it was idle');
      this.exchange = { resolve, reject, deliver };
      this.child.send(request);
    });
  }

  private hear(reply: WorkerReply | undefined): void {
    switch (reply?.worker) {
      case 'done':
        return this.exchange?.resolve();
      case 'failure':
        return this.exchange?.reject(fromFailure(reply.failure));
      case 'notice':
        return this.notice(reply.message);
      case 'block':
        return this.exchange?.deliver?.({ ...reply.block, numbers: Float64Array.from(reply.block.numbers) });
    }
  }
}
