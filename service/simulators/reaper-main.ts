import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { signalTree } from './process-tree.ts';

// A process of its own, told of each child as "pid" and of its end as "-pid". Its input closes when the product
// ends in any way, kill -9 included, and it then ends the children that are left.
const children = new Set<number>();
for await (const line of createInterface({ input: process.stdin })) {
  const pid = Number(line);
  if (pid > 1) children.add(pid);
  else children.delete(-pid);
}

if (children.size > 0) {
  // A launcher needs the gentle signal to give its place on the cluster back.
  for (const pid of children) signalTree(pid, 'SIGTERM');
  await delay(500);
  for (const pid of children) signalTree(pid, 'SIGKILL');
}
