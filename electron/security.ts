import { app, type Session, type WebPreferences } from 'electron';
import { isPage, SCHEME } from './scheme.ts';

const LOCAL_URL = new RegExp(`^(${SCHEME}|data|blob|devtools):`);

/** For every window. */
export const SAFE_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webSecurity: true,
  webviewTag: false,
  spellcheck: false,
  devTools: !app.isPackaged,
};

/** Only before Electron is ready. */
export function confineWindows(): void {
  // It would undo the --no-sandbox that an AppImage adds where user namespaces are closed, and no window would open.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    // The page may load itself again, and go nowhere else.
    contents.on('will-frame-navigate', (event) => {
      if (!event.isMainFrame || !isPage(event.url) || !isPage(contents.getURL())) event.preventDefault();
    });
  });
}

export function confineSession(session: Session): void {
  session.setPermissionRequestHandler((_, __, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !LOCAL_URL.test(url) }));
  session.on('will-download', (event) => event.preventDefault());
  // With a language set, Chromium downloads its dictionary even while the checker is off.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}
