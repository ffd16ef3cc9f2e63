import { keyOf } from '../../../files/table/cells.ts';
import type { Cell } from '../../../files/table/types.ts';

/** A run that hit its time limit is in neither list: leaving out its value would flatter a slow design. */
const UNFINISHED =
  /^(?:\w+\.)?(?:pruned|fail|failed|failure|error|errored|crash|crashed|killed|aborted|cancell?ed(?: by \d+)?|node_fail|out_of_memory|preempted|running|waiting|pending|scheduled|queued|paused|incomplete)$/i;
const FINISHED = /^(?:\w+\.)?(?:complete|completed|finished|ok|success|succeeded|done|terminated|passed)$/i;

/** How a solver ended, which is no setting. */
const STOPPED = /^(?:\w+\.)?(?:time(?:d[ _]?)?out|time_?limit|optimal|feasible|solved|sat|unsat)$/i;

const STATE = /^(?:trial|run|job)?(?:state|status)$/;

const TESTS: [name: RegExp, hasFailed: (cell: string) => boolean][] = [
  [STATE, (cell) => UNFINISHED.test(cell)],
  // Slurm writes 0:0.
  [/^(?:exit|return)(?:code|status|val)s?$/, (cell) => /[1-9]/.test(cell)],
  [/^erroroccurred$/, (cell) => /^(?:true|1)$/i.test(cell)],
];

/** For a column whose name says that it tells which runs failed. */
export function failureTestFor(name: string): ((cell: string) => boolean) | undefined {
  return TESTS.find(([pattern]) => pattern.test(keyOf(name)))?.[1];
}

/** Whether a column says nothing but which runs failed. */
export function holdsStates(name: string, cells: Iterable<Cell>): boolean {
  if (!STATE.test(keyOf(name))) return !!failureTestFor(name);
  return [...cells].every((cell) =>
    [UNFINISHED, FINISHED, STOPPED].some((words) => words.test(String(cell))),
  );
}
