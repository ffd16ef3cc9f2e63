import { spawnSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { IS_WINDOWS } from './windows.ts';

/** Signals a child and all that it started; false if none is left. On POSIX systems the child must lead its own process group. */
export function signalTree(pid: number, signal: 'SIGTERM' | 'SIGKILL' | 0): boolean {
  if (IS_WINDOWS) {
    // Windows has no gentle signal, so nothing is left to wait for.
    if (signal !== 0) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    return false;
  }
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}

/** Asks a child and all that it started to end, and makes them once their time is up. */
export async function endTree(pid: number, graceMs: number): Promise<void> {
  const deadline = performance.now() + graceMs;
  for (let isAlive = signalTree(pid, 'SIGTERM'); isAlive; isAlive = signalTree(pid, 0)) {
    if (performance.now() > deadline) return void signalTree(pid, 'SIGKILL');
    await delay(20);
  }
}
