import { onScopeDispose } from 'vue';
import { host } from '../host/index.ts';
import { shortcutLabel } from '../host/keyboard.ts';
import type { MenuCommand } from '../host/types.ts';
import { attempt } from './toasts.ts';

const handlers = new Set<{ command: MenuCommand; handle(): unknown }>();

/** No shortcut or dropped file may act behind a question that is still open. */
export function isAsking(): boolean {
  return document.querySelector('[role="dialog"]') !== null;
}

host.onMenu((command) => {
  if (isAsking()) return;
  const newest = [...handlers].findLast((handler) => handler.command === command);
  if (newest) void attempt(newest.handle);
});

/** A command's shortcut, for the tooltip of the button that does the same. */
export function keysOf(command: MenuCommand): string {
  return shortcutLabel(host.kind, command);
}

/** Handles a command of the menu bar for as long as the calling component lives, ahead of those around it. */
export function onMenuCommand(command: MenuCommand, handle: () => unknown): void {
  const handler = { command, handle };
  handlers.add(handler);
  onScopeDispose(() => handlers.delete(handler));
}
