import { workerData } from 'piscina';
import { toOutcome, type Outcome } from '../../core/errors.ts';
import type { TaskCall, TaskModule, TaskModules } from '../engine/tasks.ts';

declare module '../engine/tasks.ts' {
  interface TaskModules {
    procedure: typeof import('./experiment/tasks.ts');
    calibration: typeof import('./calibration/tasks.ts');
    cloud: typeof import('./cloud/tasks.ts');
    rank: typeof import('./ranking/tasks.ts');
  }
}

/** A thread loads only those that it is asked for. */
const TASK_MODULES: { [Module in TaskModule]: () => Promise<TaskModules[Module]> } = {
  simulation: () => import('../engine/simulation-tasks.ts'),
  procedure: () => import('./experiment/tasks.ts'),
  calibration: () => import('./calibration/tasks.ts'),
  cloud: () => import('./cloud/tasks.ts'),
  rank: () => import('./ranking/tasks.ts'),
};

type Task = (input: unknown, shared: unknown) => unknown;

/** Where every worker thread starts. A task's own error comes back as data, so a rejection means that the thread died. */
export default function runTask({ module, name, input }: TaskCall): Promise<Outcome<unknown>> {
  return toOutcome(async () => {
    const tasks = (await TASK_MODULES[module]()) as unknown as Record<string, Task>;
    return tasks[name](input, workerData);
  });
}
