import { Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { join } from 'node:path';
import { SHORTCUTS } from '../renderer/host/shortcuts.ts';
import type { MenuCommand } from '../renderer/host/types.ts';
import { ROOT } from '../service/files/installation.ts';
import { MENU_CHANNEL } from './channels.ts';
import { SAFE_PREFERENCES } from './security.ts';
import { send } from './window.ts';

const IS_MAC = process.platform === 'darwin';

const LINE: Item = { type: 'separator' };

const onlyIf = (condition: unknown, ...items: Item[]): Item[] => (condition ? items : []);

export function installMenus(window: BrowserWindow): void {
  const command = (label: string, id: MenuCommand): Item => ({
    id,
    label,
    accelerator: `CmdOrCtrl+${SHORTCUTS.desktop[id]}`,
    // The page listens for the keys, as it does in a browser; on macOS the menu gets only those that it leaves.
    registerAccelerator: false,
    click: () => send(window, MENU_CHANNEL, id),
  });
  const bar: Item[] = [
    ...onlyIf(IS_MAC, { role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        command('&New Experiment', 'new-experiment'),
        command('New &Cloud', 'new-cloud'),
        command('&Open…', 'open'),
        LINE,
        command('&Save As…', 'save'),
        command('&Export…', 'export'),
        LINE,
        { role: IS_MAC ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        command('&Start', 'home'),
        command('&History', 'history'),
        command('&Planner', 'planner'),
        LINE,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
        ...onlyIf(SAFE_PREFERENCES.devTools, LINE, { role: 'reload' }, { role: 'toggleDevTools' }),
      ],
    },
    { label: '&Run', submenu: [command('&Run', 'run'), command('&Pause', 'pause')] },
    ...onlyIf(IS_MAC, { role: 'windowMenu' }),
    {
      role: 'help',
      label: '&Help',
      submenu: [
        command('&Manual', 'manual'),
        { label: '&Example Files', click: () => void shell.openPath(join(ROOT, 'examples')) },
        ...onlyIf(!IS_MAC, LINE, { role: 'about' }),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(bar));

  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles: Item['role'][] = isEditable ? ['cut', 'copy', 'paste', 'selectAll'] : ['copy'];
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}
