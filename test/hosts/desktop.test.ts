import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { reactive } from 'vue';
import { SHORTCUTS } from '../../renderer/host/shortcuts.ts';
import { sigmabenchJson } from '../support/cli.ts';
import { openService } from '../support/scratch.ts';
import { loadMain, startApp } from './desktop-app.ts';
import { isPrevented } from './stand-in-electron.ts';
import { ENDLESS, ensureBuilt, PATIENT, QUICK } from './support.ts';

beforeAll(ensureBuilt);

async function startBusyApp() {
  const app = await startApp();
  const { id } = await app.call('experiment.start', { experiment: ENDLESS, workers: 1 });
  await expect.poll(() => app.window.progress.at(-1), PATIENT).toBeGreaterThan(0);
  return { ...app, stored: () => openService(app.files.db).call('record.get', { id }) };
}

describe('the built main and preload, against a stand-in for Electron', () => {
  it('run an experiment with the result that the command line gives, and print its report', async () => {
    const { electron, files, host, call } = await startApp();
    const heard = [];
    host.onEvent((...args) => heard.push(args));
    const { id } = await call('experiment.start', { experiment: reactive(QUICK) });
    await call('job.wait', { id });

    const { result } = await call('record.get', { id });
    const expected = await sigmabenchJson(files.path('other.db'), ['run', files.write('quick.json', QUICK)]);
    expect(result).toMatchObject({ best: 'steady', fingerprint: expected.fingerprint });
    expect(heard).toContainEqual([expect.objectContaining({ type: 'ended', id, status: 'confident' })]);

    electron.answers.push({ canceled: false, filePath: files.path('report') });
    expect(await host.savePdf(id, 'a/b')).toBe(true);
    expect(electron.dialogs[0].defaultPath).toBe(files.path('a_b.pdf'));
    expect(readFileSync(files.path('report.pdf'), 'utf8')).toMatch(/^%PDF of <!doctype html>[^]*steady/i);
    const printer = electron.windows[1];
    expect(printer).toMatchObject({
      destroyed: true,
      options: { show: false, webPreferences: { sandbox: true } },
    });
    expect(printer.options.webPreferences.preload).toBeUndefined();
    expect(printer.response.headers.get('Content-Security-Policy')).not.toMatch(/script-src|https?:/);
    expect((await electron.fetch(printer.contents.getURL())).status).toBe(404);
    expect(electron.exitCode).toBeUndefined();
  });

  it('bring a failure to the page with its code and field', async () => {
    const { call } = await startApp();
    const experiment = { ...QUICK, selection: { confidence: 90 } };
    await expect(call('experiment.start', { experiment })).rejects.toMatchObject({
      code: 'bad-input',
      path: 'selection.confidence',
    });
  });

  it('open and save through native dialogs, and never replace a file unasked', async () => {
    const { electron, files, host } = await startApp();
    const path = files.write('runs.csv', 'old');
    const chosen = { path, name: 'runs.csv', folder: files.folder };
    electron.answers.push({ canceled: false, filePaths: [path] }, { canceled: true, filePaths: [] });
    expect(await host.chooseFile(reactive(['csv']))).toEqual(chosen);
    expect(await host.chooseFile(['csv'])).toBeNull();
    expect(await host.acceptDropped({ pathOnDisk: path })).toEqual(chosen);
    await expect(host.acceptDropped({})).rejects.toThrow('no file on a disk');

    const written = [];
    electron.answers.push(
      { canceled: false, filePath: files.path('runs') },
      { canceled: true, filePath: '' },
    );
    expect(await host.saveFile('new.csv', (target) => written.push(target))).toBe(false);
    expect(electron.dialogs.at(-1).defaultPath).toBe(path);
    electron.answers.push({ canceled: false, filePath: files.path('v1.2') });
    expect(await host.saveFile('new.csv', (target) => written.push(target))).toBe(true);
    expect(written).toEqual([files.path('v1.2.csv')]);
  });

  it('have a menu item for every command, and open the examples', async () => {
    const { electron, bridge } = await startApp();
    const commands = [];
    bridge.onMenu((command) => commands.push(command));
    const items = electron.menu.flatMap(({ submenu }) => submenu ?? []);
    for (const item of items) item.click?.();
    expect(commands.sort()).toEqual(Object.keys(SHORTCUTS.desktop).sort());
    expect(existsSync(`${electron.opened}/quick-start.json`)).toBe(true);
    expect(items.map(({ role }) => role)).not.toContain('toggleDevTools');
  });

  it('remember the window, and offer to reload a page that has crashed', async () => {
    const { electron, window } = await startApp();
    expect(window.options).toMatchObject({ name: expect.any(String), windowStatePersistence: true });
    electron.answers.push({ response: 0 });
    window.contents.emit('render-process-gone', {}, { reason: 'oom' });
    await expect.poll(() => window.contents.reloads).toBe(1);
  });
});

describe('security', () => {
  it('opens where the system allows no sandbox and its starter says so', async () => {
    const { electron, window } = await startApp({ switches: ['no-sandbox'] });
    expect(electron.sandboxed).toBeUndefined();
    expect(window.options.webPreferences).toMatchObject({ contextIsolation: true, nodeIntegration: false });
  });

  it('confines the window and its session', async () => {
    const { electron, window } = await startApp();
    expect(electron).toMatchObject({ sandboxed: true, spellChecker: false, spellLanguages: [] });
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    expect(electron.schemes[0].privileges.bypassCSP).toBeFalsy();
    expect(window.response.headers.get('Content-Security-Policy')).toMatch(
      /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/,
    );
    expect(Object.keys(window.exposed)).toEqual(['sigmabench']);
    expect(Object.keys(window.exposed.sigmabench).sort().join()).toBe(
      'chooseFile,chooseSavePath,describeDropped,dispatch,onEvent,onMenu,savePdf',
    );

    expect(await new Promise((answer) => electron.permissionRequest(window.contents, 'media', answer))).toBe(
      false,
    );
    expect([electron.permissionCheck(), electron.devicePermission()]).toEqual([false, false]);
    expect(window.openHandler({ url: 'https://example.invalid/' })).toEqual({ action: 'deny' });
    expect(isPrevented(window.contents, 'will-attach-webview')).toBe(true);
    expect(isPrevented(electron.session, 'will-download')).toBe(true);
    const mayVisit = (url) =>
      !isPrevented(window.contents, 'will-frame-navigate', { url, isMainFrame: true });
    for (const url of ['https://example.invalid/', 'file:///runs.csv']) {
      expect([mayVisit(url), await electron.isCancelled(url)], url).toEqual([false, true]);
    }
    expect(['sigmabench://workbench/#/history', 'sigmabench://report/1'].map(mayVisit)).toEqual([
      true,
      false,
    ]);
  });

  it('answers only the top frame of its own page, on every channel', async () => {
    const { electron, window } = await startApp();
    const own = window.contents.mainFrame;
    const strangers = [
      { sender: {}, senderFrame: own },
      ...[
        null,
        { ...own, parent: own },
        { ...own, url: 'https://workbench/' },
        { ...own, url: 'sigmabench://report/1' },
        { ...own, url: 'sigmabench://workbench.invalid/' },
      ].map((senderFrame) => ({ sender: window.contents, senderFrame })),
    ];
    expect(electron.channels.size).toBe(5);
    for (const channel of electron.channels.keys()) {
      for (const event of strangers)
        expect((await electron.invoke(event, channel)).failure.code).toBe('forbidden');
      const onRoute = { sender: window.contents, senderFrame: { ...own, url: `${own.url}#/history` } };
      expect((await electron.invoke(onRoute, channel)).failure.code).toBe('bad-input');
    }
  });

  it('serves the built page and nothing beside it', async () => {
    const { electron, window, files } = await startApp();
    const script = await electron.fetch(
      new URL(/src="(.+?\.js)"/.exec(window.html)[1], window.contents.getURL()).href,
    );
    expect([script.status, script.headers.get('Content-Type')]).toEqual([
      200,
      expect.stringContaining('javascript'),
    ]);
    const outside = [
      '../main/cli.js',
      '..%2fmain%2fcli.js',
      '%2e%2e/main/cli.js',
      '..\\main\\cli.js',
      '..%5cmain%5ccli.js',
      'assets',
      '%00',
      '%',
      files.write('secret.txt', 'x'),
    ];
    for (const path of outside)
      expect((await electron.fetch(`sigmabench://workbench/${path}`)).status, path).toBe(404);
  });
});

describe('one window to a database', () => {
  it('leaves at once if the window is open already', async () => {
    const { electron, files, exited } = await loadMain({ hasLock: false });
    await exited();
    expect([electron.windows, existsSync(files.db)]).toEqual([[], false]);
    expect(electron.lockedProfile).not.toBe(files.folder);
  });

  it('comes to the front when it is started again', async () => {
    const { electron, window } = await startApp();
    window.minimized = true;
    electron.app.emit('second-instance');
    expect(window).toMatchObject({ minimized: false, shown: 1 });
  });
});

describe('quitting', () => {
  it('asks nothing once the work has stopped, and the taskbar is clear', async () => {
    const { electron, window, call, exited } = await startBusyApp();
    expect(electron.awake).toBe(1);
    await call('job.stop', { id: 1 });
    await expect.poll(() => [window.progress.at(-1), electron.awake]).toEqual([-1, 0]);
    window.close();
    await exited();
    expect(electron.dialogs).toEqual([]);
  });

  it('asks during a run, goes on if told to, and else pauses before it exits', async () => {
    const { electron, window, call, exited, stored } = await startBusyApp();
    electron.answers.push({ response: 1 }, { response: 0 });
    electron.app.quit();
    window.close();
    expect(await call('job.list')).toEqual([1]);
    expect([electron.dialogs.length, window.destroyed]).toEqual([1, false]);

    await new Promise(setImmediate);
    window.close();
    await exited();
    expect(await stored()).toMatchObject({ status: 'paused', size: expect.toSatisfy((runs) => runs > 0) });
  });

  it.each([
    ['a signal', (app) => app.signal('SIGTERM')],
    ['a shutdown', (app) => app.electron.powerMonitor.emit('shutdown')],
    ['logging off', (app) => app.window.emit('session-end')],
  ])('pauses without a question on %s', async (_, end) => {
    const app = await startBusyApp();
    end(app);
    await app.exited();
    expect([(await app.stored()).status, app.electron.dialogs]).toEqual(['paused', []]);
  });
});
