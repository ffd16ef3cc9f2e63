import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { entryFile } from '../../files/installation.ts';

let reaperInput: Socket | undefined;

function startReaper(): Socket {
  const reaper = spawn(process.execPath, [entryFile('reaper')], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  });
  const input = reaper.stdin as Socket;
  const forget = (): void => {
    if (reaperInput === input) reaperInput = undefined;
  };
  reaper.on('error', forget).on('exit', forget).unref();
  input.on('error', forget).unref();
  return input;
}

/** Has a child ended even if this process dies without a chance to. Gives the function to call once it has ended. */
export function reapIfOrphaned(pid: number, graceMs: number, startedAt: number): () => void {
  const input = (reaperInput ??= startReaper());
  input.write(`${pid} ${graceMs} ${startedAt}\n`);
  return () => input.write(`${pid} 0 ${Date.now()}\n`);
}
