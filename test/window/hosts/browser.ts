import { startServe } from '../../hosts/serve-process.ts';

/** The workbench in Chromium, against `sigmabench serve`. */
export async function browserHost({ db, context, watch }) {
  let server = await startServe(db);
  const page = await context.newPage();
  watch(page);
  // From the start, since a key press can open the dialog before a later listener is in place.
  page.on('filechooser', () => undefined);
  await page.goto(server.url);
  return {
    page,
    async restart() {
      await page.goto('about:blank');
      await server.stop();
      server = await startServe(db);
      await page.goto(server.url);
    },
    async chooseFile(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(path);
    },
    async catchSaved(pathFor, action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const path = pathFor(download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    stopService: () => server.stop(),
    async close() {
      await server.stop();
    },
  };
}
