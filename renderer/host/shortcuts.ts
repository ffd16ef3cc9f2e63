import type { MenuCommand } from './types.ts';

/** Each is pressed with Ctrl, or with Command on macOS. */
const KEYS: Record<MenuCommand, string> = {
  'new-experiment': 'N',
  'new-cloud': 'Shift+N',
  open: 'O',
  save: 'S',
  export: 'E',
  run: 'Enter',
  pause: '.',
  home: '1',
  history: '2',
  planner: '3',
  manual: '4',
};

/** Browsers keep Ctrl+N and Ctrl+Shift+N for themselves. */
const BROWSER_KEYS = { ...KEYS, 'new-experiment': 'Shift+X', 'new-cloud': 'Shift+L' };

export const SHORTCUTS = { desktop: KEYS, browser: BROWSER_KEYS };
