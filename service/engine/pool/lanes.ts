import { parseArgsStringToArgv } from 'string-argv';
import { inputError } from '../../../core/errors.ts';
import { isKind } from '../../../core/spec/experiment.ts';
import { defaultWorkers, Threads } from '../threads.ts';
import { LaunchedLane } from './launched-lane.ts';
import { programLane } from '../programs/program-lane.ts';
import type { Lane, Workload } from './types.ts';

/** Where to simulate. It never changes a result. */
export interface Placement {
  workers?: number;
  launcher?: string;
}

export interface Lanes {
  lanes: Lane[];
  /** How long one task should take to hide the cost of handing it over. With 0, a task is one run. */
  taskMs: number;
}

export function openLanes(
  workload: Workload,
  placement: Placement,
  notice: (message: string) => void,
): Lanes {
  const { spec, folder } = workload;
  const { workers = defaultWorkers(), launcher } = placement;
  if (launcher !== undefined) {
    const words = parseArgsStringToArgv(launcher);
    if (words.length === 0)
      throw inputError('is empty; give a command such as "srun -N1 -n1 --exact --unbuffered"', 'launcher');
    const lanes = Array.from({ length: workers }, () => new LaunchedLane(words, workload, notice));
    return { lanes, taskMs: isKind(spec, 'command') ? 40 : 200 };
  }
  if (isKind(spec, 'command')) {
    return { lanes: Array.from({ length: workers }, () => programLane(spec, folder, notice)), taskMs: 0 };
  }
  const threads = new Threads({ workers, shared: spec });
  const lane: Lane = {
    ready: async () => undefined,
    simulate: async (spans, deliver) => (await threads.run('simulation', 'simulate', spans)).forEach(deliver),
    close: () => threads.close(),
  };
  return { lanes: Array.from({ length: threads.size }, () => lane), taskMs: 10 };
}
