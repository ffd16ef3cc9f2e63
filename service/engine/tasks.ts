/** The modules whose exported functions can run in a worker thread, by name. The worker's entry adds its own. */
export interface TaskModules {
  simulation: typeof import('./simulation-tasks.ts');
}

export type TaskModule = keyof TaskModules;

export type TaskName<Module extends TaskModule> = keyof TaskModules[Module] & string;

/** A task takes its own input, and what its pool shares with all tasks. */
export type TaskInput<
  Module extends TaskModule,
  Name extends TaskName<Module>,
> = TaskModules[Module][Name] extends (input: infer Input, shared: never) => unknown ? Input : never;

export type TaskOutput<
  Module extends TaskModule,
  Name extends TaskName<Module>,
> = TaskModules[Module][Name] extends (...inputs: never[]) => infer Output ? Awaited<Output> : never;

export interface TaskCall {
  module: TaskModule;
  name: string;
  input: unknown;
}
