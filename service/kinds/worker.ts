import { workerData } from 'piscina';
import { toOutcome, type Outcome } from '../../core/errors.ts';
import { TASK_MODULES, type TaskCall } from './tasks.ts';

type Task = (input: unknown, shared: unknown) => unknown;

/** Where every worker thread starts. A task's own error comes back as data, so a rejection means that the thread died. */
export default function runTask({ module, name, input }: TaskCall): Promise<Outcome<unknown>> {
  return toOutcome(async () => {
    const tasks = (await TASK_MODULES[module]()) as unknown as Record<string, Task>;
    return tasks[name](input, workerData);
  });
}
