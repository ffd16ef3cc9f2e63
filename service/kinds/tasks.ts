/** Every module whose exported functions can run in a worker thread. A thread loads only those that it is asked for. */
export const TASK_MODULES = {
  simulation: () => import('../engine/simulation-tasks.ts'),
  procedure: () => import('./experiment/tasks.ts'),
  calibration: () => import('./calibration/tasks.ts'),
  cloud: () => import('./cloud/tasks.ts'),
  rank: () => import('./ranking/tasks.ts'),
};

export type TaskModule = keyof typeof TASK_MODULES;

type Tasks<Module extends TaskModule> = Awaited<ReturnType<(typeof TASK_MODULES)[Module]>>;

export type TaskName<Module extends TaskModule> = keyof Tasks<Module> & string;

/** A task takes its own input, and what its pool shares with all tasks. */
export type TaskInput<
  Module extends TaskModule,
  Name extends TaskName<Module>,
> = Tasks<Module>[Name] extends (input: infer Input, shared: never) => unknown ? Input : never;

export type TaskOutput<
  Module extends TaskModule,
  Name extends TaskName<Module>,
> = Tasks<Module>[Name] extends (...inputs: never[]) => infer Output ? Awaited<Output> : never;

export interface TaskCall {
  module: TaskModule;
  name: string;
  input: unknown;
}
