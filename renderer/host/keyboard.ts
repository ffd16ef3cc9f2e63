import { SHORTCUTS } from './shortcuts.ts';
import type { Host, MenuCommand } from './types.ts';

const IS_MAC = navigator.userAgent.includes('Macintosh');

/** Such as "Ctrl+S" or "⌘S", for a tooltip or a list of shortcuts. */
export function shortcutLabel(kind: Host['kind'], command: MenuCommand): string {
  const keys = SHORTCUTS[kind][command];
  return IS_MAC ? `⌘${keys.replace('Shift+', '⇧')}` : `Ctrl+${keys}`;
}

function pressedKeys({ key, code, shiftKey }: KeyboardEvent): string {
  // Digits, and the letters of other alphabets, go by their place on the keyboard.
  const byPlace = code.startsWith('Digit') || /^(?![a-z])\p{L}$/iu.test(key);
  return `${shiftKey ? 'Shift+' : ''}${byPlace ? code.replace(/^(Digit|Key)/, '') : key}`.toLowerCase();
}

export function onShortcut(kind: Host['kind'], listener: (command: MenuCommand) => void): void {
  const shortcuts = Object.entries(SHORTCUTS[kind]) as [MenuCommand, string][];
  window.addEventListener('keydown', (event) => {
    if (!(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey) return;
    const [command] = shortcuts.find(([, keys]) => keys.toLowerCase() === pressedKeys(event)) ?? [];
    if (!command) return;
    event.preventDefault();
    if (!event.repeat) listener(command);
  });
}
