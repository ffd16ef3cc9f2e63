import { app, dialog, session } from 'electron';
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { toFailure } from '../core/errors.ts';
import { requirePage } from '../service/api/hosting/page.ts';
import { VERSION } from '../service/files/installation.ts';
import { createService } from '../service/api/service.ts';
import { followActivity } from './activity.ts';
import { EVENT_CHANNEL } from './channels.ts';
import { installMenus } from './menu.ts';
import { quitSafely } from './quit.ts';
import { answerRequests } from './requests.ts';
import { PAGE_URL, registerScheme, serveScheme } from './scheme.ts';
import { confineSession, confineWindows } from './security.ts';
import { bringToFront, createWindow, send } from './window.ts';

/** Electron's single instance is one to a profile. With a profile each, another database gets its own window. */
function useProfileOf(databasePath: string): void {
  const name = createHash('sha256').update(resolve(databasePath)).digest('hex').slice(0, 16);
  const profile = join(app.getPath('userData'), 'profiles', name);
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);
}

function start(): void {
  requirePage();
  confineSession(session.defaultSession);
  serveScheme();
  app.setAboutPanelOptions({ applicationName: 'sigmabench', applicationVersion: VERSION });

  const service = createService();
  const window = createWindow();
  answerRequests(window, service);
  service.subscribe((event) => send(window, EVENT_CHANNEL, event));
  installMenus(window);
  quitSafely(window, service, followActivity(window, service));
  app.on('second-instance', () => bringToFront(window));

  window.loadURL(PAGE_URL).catch((error: NodeJS.ErrnoException) => {
    // A load is also cut short by a reload, or by closing the window.
    if (error.code !== 'ERR_ABORTED' && !window.isDestroyed()) failToStart(error);
  });
}

function failToStart(error: unknown): void {
  const { message } = toFailure(error);
  console.error(message);
  dialog.showErrorBox('sigmabench cannot start', message);
  app.exit(1);
}

if (process.env.SIGMABENCH_DB) useProfileOf(process.env.SIGMABENCH_DB);
if (app.requestSingleInstanceLock()) {
  registerScheme();
  confineWindows();
  // Awaiting this at the top level would hang: Electron becomes ready only once this module has finished.
  app.whenReady().then(start).catch(failToStart);
} else {
  console.error('sigmabench is open already.');
  app.quit();
}
