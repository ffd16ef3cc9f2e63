import { app, dialog, powerMonitor, type BrowserWindow } from 'electron';
import type { Service } from '../service/api/service.ts';

async function userAgrees(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message: 'Work is still running.',
    detail:
      'An experiment keeps every run so far, and you can resume it from the history. A cloud or a calibration has to start again.',
    buttons: ['Pause and Quit', 'Keep Running'],
    defaultId: 1,
    cancelId: 1,
  });
  return response === 0;
}

/** Every way out closes the window first, which asks if work is running, and the service last, so that the page can still save. */
export function quitSafely(window: BrowserWindow, service: Service, isBusy: () => boolean): void {
  let [agreed, asking] = [false, false];
  const quit = (): void => {
    agreed = true;
    app.quit();
  };

  window.on('close', async (event) => {
    if (agreed || !isBusy()) return;
    event.preventDefault();
    if (asking) return;
    asking = true;
    if (await userAgrees(window).finally(() => (asking = false))) quit();
  });
  window.on('closed', quit);
  app.on('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit(0));
  });

  // Nobody is there to answer a question.
  powerMonitor.on('shutdown', quit);
  window.on('session-end', quit);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, quit);
}
