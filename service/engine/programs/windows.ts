import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';

export const IS_WINDOWS = process.platform === 'win32';

/** Without -wait, MATLAB's starter on Windows ends at once and leaves the run going. */
export function windowsArguments(program: string, args: string[]): string[] {
  const isMatlab = /(^|[\\/])matlab(\.exe)?$/i.test(program);
  return isMatlab && !args.includes('-wait') ? ['-wait', ...args] : args;
}

/** Looks as cmd.exe does: in the folder and then along PATH, with each ending in PATHEXT. */
export function isOnWindowsPath(
  program: string,
  folder: string,
  { PATH = '', PATHEXT = '.COM;.EXE;.BAT;.CMD' }: NodeJS.ProcessEnv,
): boolean {
  const places = /[\\/]/.test(program) ? [''] : ['', ...PATH.replaceAll('"', '').split(';')];
  return places.some((place) =>
    ['', ...PATHEXT.split(';')].some((ending) => isFile(resolve(folder, place, program + ending))),
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    // A program from the Microsoft Store, such as its Python, can be started but not looked at.
    return (error as NodeJS.ErrnoException).code === 'EACCES';
  }
}

/** When a child of ours ran, in milliseconds since 1970. */
export interface Life {
  pid: number;
  from: number;
  to: number;
}

const LIST_PROCESSES =
  'Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object { $_.ProcessId, $_.ParentProcessId, ([DateTimeOffset]$_.CreationDate).ToUnixTimeMilliseconds() -join [char]32 }';

/** A line for each process: its id, its parent's id and when it started. */
export function listProcesses(): string {
  const args = ['-NoProfile', '-NonInteractive', '-Command', LIST_PROCESSES];
  return (
    spawnSync('powershell.exe', args, { encoding: 'utf8', windowsHide: true, timeout: 30_000 }).stdout ?? ''
  );
}

/**
 * What these children started and left behind. Windows has no process groups, but a process keeps its dead parent's id.
 * Ids are soon used again, so only one that started during that parent's life counts.
 */
export function orphansOf(lives: Life[], processes: string): number[] {
  return processes.split('\n').flatMap((line) => {
    const [id, parent, started] = line.trim().split(' ').map(Number);
    return lives.some(({ pid, from, to }) => pid === parent && from <= started && started <= to) ? [id] : [];
  });
}
