import { spawnSync } from 'node:child_process';

/** Ends a child and all that it started. On POSIX systems the child must lead its own process group. */
export function signalTree(pid: number, signal: 'SIGTERM' | 'SIGKILL'): void {
  try {
    if (process.platform === 'win32')
      spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    else process.kill(-pid, signal);
  } catch {
    // It has ended already.
  }
}
