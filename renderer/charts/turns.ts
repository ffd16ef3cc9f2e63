const waiting = new Set<() => void>();

/** Runs one piece of work a task, so that a page of live charts never keeps a click waiting for all of them. */
export function inTurn(work: () => void): void {
  if (waiting.size === 0) setTimeout(next);
  waiting.add(work);
}

function next(): void {
  const [work] = waiting;
  waiting.delete(work);
  if (waiting.size > 0) setTimeout(next);
  work();
}
