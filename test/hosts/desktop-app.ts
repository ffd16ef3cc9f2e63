import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { fromOutcome } from '../../core/errors.ts';
import { desktopHost } from '../../renderer/host/desktop.ts';
import { ROOT } from '../../service/files/installation.ts';
import { scratch } from '../support/scratch.ts';
import { reset } from './stand-in-electron.ts';
import { PATIENT } from './support.ts';

const STAND_IN = new URL('stand-in-electron.ts', import.meta.url).href;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

registerHooks({
  resolve: (specifier, context, next) => next(specifier === 'electron' ? STAND_IN : specifier, context),
});

let starts = 0;

/** Loads the built main. As in Electron, the app becomes ready only once that module has finished. */
export async function loadMain({ files = scratch(), hasLock, switches } = {}) {
  const electron = reset({ folder: files.folder, hasLock, switches });
  const listenersBefore = SIGNALS.map((signal) => process.listeners(signal));
  const newListeners = (signal) =>
    process
      .listeners(signal)
      .filter((listener) => !listenersBefore[SIGNALS.indexOf(signal)].includes(listener));
  process.env.SIGMABENCH_DB = files.db;
  await import(`${pathToFileURL(join(ROOT, 'dist/main/electron.js'))}?start=${++starts}`);
  electron.becomeReady();
  const exited = () => expect.poll(() => electron.exitCode, PATIENT).toBe(0);
  onTestFinished(async () => {
    for (const signal of SIGNALS) for (const listener of newListeners(signal)) process.off(signal, listener);
    electron.powerMonitor.emit('shutdown');
    while (electron.exitCode === undefined) await new Promise((resolve) => setTimeout(resolve, 20));
  });
  return { electron, files, exited, signal: (name) => newListeners(name).forEach((listener) => listener()) };
}

/** The app with its page loaded. `host` is the page's own code, on top of the built preload. */
export async function startApp(options) {
  const app = await loadMain(options);
  await expect
    .poll(() => app.electron.error ?? typeof app.electron.windows[0]?.exposed, PATIENT)
    .toBe('object');
  const [window] = app.electron.windows;
  const bridge = window.exposed.sigmabench;
  const host = desktopHost(bridge);
  const call = async (method, input) => fromOutcome(await host.dispatch(method, input));
  return { ...app, window, bridge, host, call };
}
