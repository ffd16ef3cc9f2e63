import { gapsIn, type Block } from '../../../core/simulation/blocks.ts';
import type { Job } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { SimulationPool } from '../../engine/pool/pool.ts';
import { progressOf } from './progress.ts';
import type { Recorder } from './recorder.ts';
import type { Channel, Supply } from './relay.ts';
import type { Analysis } from './types.ts';

/** A built-in run that takes longer is written at once, as a program's is, whether or not it comes to be used. */
const COSTLY_SECONDS = 0.5;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Session {
  job: Job;
  analysis: Analysis;
  placement: Placement;
  recorder: Recorder;
  reusable(block: Block): Block[];
}

/** Serves runs from the log where it can, and has the rest simulated and recorded. `stored` is each design's end there. */
export function liveSupply(session: Session, stored: number[], channel: Channel): Supply {
  const { job, analysis, placement, recorder, reusable } = session;
  const { spec, folder } = analysis;
  const { log } = recorder;
  const pool: SimulationPool = new SimulationPool({ spec, folder }, placement, {
    notice: job.notice,
    fail: channel.fail,
    grew: channel.send,
    block(block) {
      const isCostly = spec.simulator.kind === 'command' || pool.secondsPerRun > COSTLY_SECONDS;
      recorder.add(block, { isCostly });
      // An earlier try may have given something, and the procedure must see what a later reader of the log will.
      channel.send(...(block.outputs.length === 0 && !block.fatal ? log.read(block) : [block]));
    },
  });

  const { maxSeconds } = spec.selection;
  let timer: NodeJS.Timeout | undefined;
  const watchTime = (): void => {
    const leftMs = 1000 * ((maxSeconds ?? Infinity) - recorder.seconds);
    if (leftMs > 0) timer = setTimeout(watchTime, Math.min(leftMs, LONGEST_TIMER_MS));
    else channel.setLimit({ runs: recorder.totalRuns, isBudget: true });
  };
  watchTime();

  return {
    get capacity() {
      return pool.capacity;
    },
    order(span) {
      const blocks = span.first < stored[span.design] ? log.read(span).flatMap(reusable) : [];
      if (blocks.length > 0) channel.send(...blocks);
      pool.order(gapsIn(span, blocks));
    },
    checkpoint(checkpoint) {
      const pace = { seconds: recorder.seconds, secondsPerRun: pool.secondsPerRun };
      if (recorder.save(checkpoint)) job.progress(progressOf(checkpoint, spec.selection, pace));
    },
    close() {
      clearTimeout(timer);
      return pool.close();
    },
  };
}
