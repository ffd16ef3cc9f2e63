// The journeys' fixture: `import { expect, test } from './workbench.ts'`.
//
// To work on the page without the whole build, give it a folder of your own. The service then runs from source:
//   export SIGMABENCH_PAGE=/tmp/my-page
//   node scripts/build-page.ts                   (again after each change, or once with --watch)
//   playwright test --project chromium history   (failures leave screenshots in /tmp/my-page-results)
//   node cli/main.ts serve --db /tmp/my.db       (to look by hand)
//
// A test takes `page`, already on the first screen of a fresh database, and any of:
//   db                          the database's path
//   cli('run', file)            runs a command on that database, and gives what it prints with --json
//   restart()                   stops the app and starts it again; go on with the page that it gives
//   files.write(name, content)  writes text, bytes or JSON into the test's own folder, and gives the path
//   chooseFile(path, action)    answers the file dialog that `action` opens
//   dropFile(path, locator)     drops the file on an element
//   catchSaved(action)          gives the path of the file that `action` saves, under its suggested name
//   hostKind                    'browser' or 'desktop'
//   stopService()               browser only: ends the server under the page, whose failed requests are then no fault
// A test fails on any console error, any uncaught error, and any request that would leave the machine.
import { test as base, expect } from '@playwright/test';
import { execa } from 'execa';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../../cli/desktop/electron-binary.ts';
import { ROOT } from '../../service/files/installation.ts';
import { CLI } from '../support/program.ts';
import { browserHost } from './hosts/browser.ts';
import { electronHost } from './hosts/electron.ts';

export { expect, ROOT };

function staysHere(url) {
  const { protocol, hostname } = new URL(url);
  return ['data:', 'blob:', 'about:', 'sigmabench:'].includes(protocol) || hostname === '127.0.0.1';
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  hostKind: ({}, use, { project }) => use(project.name === 'electron' ? 'desktop' : 'browser'),

  files: async ({ hostKind }, use) => {
    test.skip(
      hostKind === 'desktop' && !(findElectron() && hasDisplay()),
      'Electron cannot open a window here.',
    );
    const folder = mkdtempSync(join(tmpdir(), 'sigmabench é '));
    const path = (name) => join(folder, name);
    const write = (name, content) => {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
      return path(name);
    };
    await use({ folder, path, write });
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  db: ({ files }, use) => use(files.path('test.db')),

  cli: ({ db }, use) =>
    use(async (...args) => {
      const command = [CLI, ...args.map(String), '--json', '--db', db];
      return JSON.parse((await execa(process.execPath, command, { cwd: ROOT })).stdout);
    }),

  host: async ({ hostKind, db, files, context, viewport, colorScheme }, use) => {
    const faults = [];
    let serviceStopped = false;
    const watch = (page) => {
      page.on('pageerror', (error) => faults.push(error.stack));
      page.on('request', (request) => staysHere(request.url()) || faults.push(`Request to ${request.url()}`));
      page.on('console', (message) => {
        const isExpected = serviceStopped && message.text().includes('net::ERR_');
        if (message.type() === 'error' && !isExpected)
          faults.push(`${message.text()} (${message.location().url})`);
      });
    };
    const start = hostKind === 'desktop' ? electronHost : browserHost;
    const host = await start({ db, profile: files.path('profile'), context, viewport, colorScheme, watch });
    host.expectLostConnection = () => (serviceStopped = true);
    await use(host);
    host.expectLostConnection();
    await host.close();
    expect(faults, 'errors in the page, and requests that leave the machine').toEqual([]);
  },

  page: ({ host }, use) => use(host.page),

  restart: ({ host }, use) =>
    use(async () => {
      await host.restart();
      return host.page;
    }),

  stopService: ({ host, hostKind }, use) => {
    test.skip(hostKind === 'desktop', 'The window cannot outlive its service.');
    return use(async () => {
      host.expectLostConnection();
      await host.stopService();
    });
  },

  chooseFile: ({ host }, use) => use(host.chooseFile),

  // Through Chromium's own drag, so that the page gets a real file with a path, as from a file manager.
  dropFile: ({ host }, use) =>
    use(async (path, locator) => {
      await locator.scrollIntoViewIfNeeded();
      const { x, y, width, height } = await locator.boundingBox();
      const drag = {
        x: x + width / 2,
        y: y + height / 2,
        data: { items: [], files: [path], dragOperationsMask: 1 },
      };
      const session = await host.page.context().newCDPSession(host.page);
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, ...drag });
      await session.detach();
    }),

  catchSaved: ({ host, files }, use) => {
    let saves = 0;
    return use((action) => {
      const folder = files.path(`saved ${++saves}`);
      mkdirSync(folder);
      return host.catchSaved((name) => join(folder, name), action);
    });
  },
});
