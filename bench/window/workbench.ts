import { chromium, type Page } from '@playwright/test';
import { execa } from 'execa';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fromOutcome, type Outcome } from '../../core/errors.ts';
import { findBrowser } from '../../scripts/find-browser.ts';
import type { Call } from '../../service/api/handlers.ts';
import { inScratchFolder, PROGRAM } from '../program.ts';

export interface Workbench {
  folder: string;
  db: string;
  call: Call;
  /** Loads the page from nothing, with an empty cache, at this route. */
  withPage<T>(route: string, work: (page: Page) => Promise<T>): Promise<T>;
}

/** The built program's `serve` on a fresh database, and Chromium. */
export function withWorkbench(work: (workbench: Workbench) => Promise<void>): Promise<void> {
  return inScratchFolder(async (folder) => {
    const db = join(folder, 'bench.db');
    const browser = await chromium.launch({ executablePath: findBrowser() });
    const server = execa(process.execPath, [PROGRAM, 'serve', '--json', '--db', db], { reject: false });
    try {
      const { value: line } = await createInterface({ input: server.stdout })[Symbol.asyncIterator]().next();
      if (!line) throw new Error(`sigmabench serve did not start: ${(await server).stderr}`);
      const { url, token } = JSON.parse(line) as { url: string; token: string };
      const call: Call = async (method, input) => {
        const response = await fetch(new URL(`/api/call/${method}`, url), {
          method: 'POST',
          headers: { Authorization: `Bearer ${token}` },
          body: JSON.stringify(input),
        });
        return fromOutcome((await response.json()) as Outcome<never>);
      };
      const withPage: Workbench['withPage'] = async (route, use) => {
        const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
        try {
          await page.goto(`${url}#${route}`, { waitUntil: 'commit' });
          return await use(page);
        } finally {
          await page.close();
        }
      };
      await work({ folder, db, call, withPage });
    } finally {
      await browser.close();
      server.kill();
      await server;
    }
  });
}

/** Milliseconds from the start of the page's load until `count` elements match, and are on the screen. */
export async function shownAfter(page: Page, selector: string, count: number): Promise<number> {
  const moment = await page.waitForFunction(
    ([sought, least]) =>
      document.querySelectorAll(sought).length < least
        ? 0
        : new Promise<number>((resolve) => setTimeout(() => resolve(performance.now()))),
    [selector, count] as const,
  );
  return moment.jsonValue();
}

export const DRAWN_CHART = '[role="img"][aria-busy="false"]';
