import { _electron, expect } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findElectron } from '../../../cli/desktop/electron-binary.ts';
import { ROOT } from '../../../service/files/installation.ts';

/** The built desktop app. Its native dialogs are answered from inside its main process. */
export async function electronHost({ db, profile, viewport, colorScheme, watch }) {
  let app;
  const host = {
    page: undefined,
    async restart() {
      await host.close();
      await launch();
    },
    async chooseFile(path, action) {
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, path);
      await action();
    },
    async catchSaved(pathFor, action) {
      await app.evaluate(({ dialog }, folder) => {
        const { basename, join } = process.getBuiltinModule('node:path');
        globalThis.savedPath = undefined;
        dialog.showSaveDialog = async (_, { defaultPath }) => {
          globalThis.savedPath = join(folder, basename(defaultPath));
          return { canceled: false, filePath: globalThis.savedPath };
        };
      }, pathFor(''));
      await action();
      const savedPath = () => app.evaluate(() => globalThis.savedPath ?? '');
      await expect.poll(async () => existsSync(await savedPath())).toBe(true);
      return savedPath();
    },
    async close() {
      // The first button of the question about running work is "Pause and quit".
      await app.evaluate(({ dialog }) => {
        dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false });
      });
      await app.close();
    },
  };
  async function launch() {
    app = await _electron.launch({
      executablePath: findElectron(),
      args: [ROOT, `--user-data-dir=${profile}`],
      env: { ...process.env, SIGMABENCH_DB: db },
      colorScheme,
      // Chromium refuses its sandbox to root.
      chromiumSandbox: process.getuid?.() !== 0,
    });
    host.page = await app.firstWindow();
    watch(host.page);
    await host.page.setViewportSize(viewport);
  }
  await launch();
  return host;
}
