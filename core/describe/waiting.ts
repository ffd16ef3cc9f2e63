/** The wait for rare events, as a trace shows it. */
import { formatCount, plural } from '../format.ts';
import type { TracePoint } from '../selection/types.ts';

/** The stretches of runs in which nothing but the wait was open. */
export function waitsOf(trace: TracePoint[]): [from: number, to: number][] {
  const waits: [number, number][] = [];
  trace.forEach(({ runs, waitingRuns }, at) => {
    if (!waitingRuns) return;
    const end = trace[at + 1]?.runs ?? runs;
    if (waits.at(-1)?.[1] === runs) waits.at(-1)![1] = end;
    else waits.push([runs, end]);
  });
  return waits;
}

/** `spent` is the result's own count of the runs that went to the wait, which a thinned trace only comes near. */
export function waitNote(trace: TracePoint[], spent = 0): string | null {
  const { runs = 0, waitingRuns } = trace.at(-1) ?? {};
  const skip = 'If your scores have none, set the rare events to 0 to skip it.';
  if (waitingRuns)
    return `Only the wait for rare events is still open, and it takes ${plural(waitingRuns, 'more run')}. ${skip}`;
  if (spent === 0) return null;
  return `${formatCount(spent)} of the ${plural(runs, 'run')} went to the wait for rare events alone. ${skip}`;
}
