import { createInterface } from 'node:readline';
import { endTree, signalTree } from './process-tree.ts';
import { IS_WINDOWS, listProcesses, orphansOf, type Life } from './windows.ts';

// A process of its own, told of each child as "pid graceMs time" and of its end as "pid 0 time". Its input closes
// when the product ends in any way, kill -9 included, and it then ends the children that are left.

/** Listing Windows' processes is too slow to do after every run. */
const SWEEP_MS = 30_000;

const children = new Map<number, { graceMs: number; from: number }>();
const ended: Life[] = [];

function sweep(): void {
  if (ended.length === 0) return;
  for (const pid of orphansOf(ended.splice(0), listProcesses())) signalTree(pid, 'SIGKILL');
}

function noteEnd(pid: number, to: number): void {
  const from = children.get(pid)?.from;
  if (IS_WINDOWS && from !== undefined) ended.push({ pid, from, to });
  children.delete(pid);
}

setInterval(sweep, SWEEP_MS).unref();
for await (const line of createInterface({ input: process.stdin })) {
  const [pid, graceMs, time] = line.split(' ').map(Number);
  if (pid > 1 && graceMs > 0) children.set(pid, { graceMs, from: time });
  else noteEnd(pid, time);
}
if (IS_WINDOWS) {
  // Node's job object has ended the children along with the product, but not what they had started.
  for (const pid of children.keys()) noteEnd(pid, Date.now());
  sweep();
}
await Promise.all([...children].map(([pid, { graceMs }]) => endTree(pid, graceMs)));
