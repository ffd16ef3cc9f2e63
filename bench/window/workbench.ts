import { chromium, type Page } from '@playwright/test';
import { execa } from 'execa';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fromOutcome, type Outcome } from '../../core/errors.ts';
import { findBrowser } from '../../scripts/find-browser.ts';
import type { Call } from '../../service/api/handlers.ts';
import { inScratchFolder, PROGRAM } from '../program.ts';

const PATIENCE_MS = 60_000;
/** A new browser window spends about a second of processor time on its own toolbar, which the app does not have. */
const SETTLING_MS = 2000;

export const DRAWN_CHART = '[role="img"][aria-busy="false"]';

export interface Workbench {
  folder: string;
  db: string;
  call: Call;
  /** A new window on its first screen, which has loaded the code of no other. */
  withPage<T>(work: (page: Page) => Promise<T>): Promise<T>;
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
      const withPage: Workbench['withPage'] = async (use) => {
        const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
        try {
          await page.goto(url, { waitUntil: 'networkidle' });
          await page.waitForTimeout(SETTLING_MS);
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

/** Goes to the route, and gives the milliseconds until `count` elements match and are on the screen. */
export function open(page: Page, route: string, selector: string, count: number): Promise<number> {
  return page.evaluate(
    async ([hash, sought, least, patience]) => {
      const start = performance.now();
      location.hash = hash;
      do {
        await new Promise(requestAnimationFrame);
        if (performance.now() - start > patience) throw new Error(`${hash} did not open.`);
      } while (document.querySelectorAll(sought).length < least);
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - start;
    },
    [route, selector, count, PATIENCE_MS] as const,
  );
}
