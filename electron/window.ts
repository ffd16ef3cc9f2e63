import { BrowserWindow, dialog, nativeTheme } from 'electron';
import { join } from 'node:path';
import { ROOT } from '../service/files/installation.ts';
import { SAFE_PREFERENCES } from './security.ts';

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'sigmabench',
    icon: join(ROOT, 'electron', 'resources', 'icon.png'),
    width: 1280,
    height: 800,
    minWidth: 900,
    minHeight: 560,
    // Electron keeps the size, place and maximised state under this name.
    name: 'workbench',
    windowStatePersistence: true,
    // Until the page has painted.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#10131a' : '#f5f6f9',
    webPreferences: { ...SAFE_PREFERENCES, preload: join(ROOT, 'dist', 'preload', 'preload.cjs') },
  });
  // Else a page that objects to unloading would silently keep the window from ever closing.
  window.webContents.on('will-prevent-unload', (event) => event.preventDefault());
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  return window;
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: `The page has stopped (${reason}).`,
    detail: 'Running work goes on, and everything saved is safe.',
    buttons: ['Reload', 'Quit'],
    cancelId: 0,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.webContents.reload();
  else window.close();
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
}

/** Events go on while the service winds down, after the window has gone. */
export function send(window: BrowserWindow, channel: string, message: unknown): void {
  if (!window.isDestroyed() && !window.webContents.isDestroyed()) window.webContents.send(channel, message);
}
