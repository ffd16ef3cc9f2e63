import { createInterface } from 'node:readline';
import { endTree } from './process-tree.ts';

// A process of its own, told of each child as "pid graceMs" and of its end as "pid". Its input closes when the
// product ends in any way, kill -9 included, and it then ends the children that are left.
const children = new Map<number, number>();
for await (const line of createInterface({ input: process.stdin })) {
  const [pid, graceMs] = line.split(' ').map(Number);
  if (pid > 1 && graceMs > 0) children.set(pid, graceMs);
  else children.delete(pid);
}
await Promise.all([...children].map(([pid, graceMs]) => endTree(pid, graceMs)));
