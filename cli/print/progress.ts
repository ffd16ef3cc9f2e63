import type { Progress } from '../../service/engine/events.ts';
import { printable } from './text.ts';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Redraws one line of a terminal. A log file gets none of it. */
export function drawProgress({ share, text }: Progress): void {
  if (!process.stderr.isTTY) return;
  const filled = Math.round(Math.min(1, Math.max(0, share)) * BAR_WIDTH);
  const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${printable(text)}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}
