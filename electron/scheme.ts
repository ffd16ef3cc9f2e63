import { protocol } from 'electron';
import { randomUUID } from 'node:crypto';
import { pageFile } from '../service/api/hosting/page.ts';

/** A scheme of our own reaches the built page and nothing else, where file: would reach the whole disk. */
export const SCHEME = 'sigmabench';

export const PAGE_URL = `${SCHEME}://workbench/`;

const REPORT_HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:",
};

const reports = new Map<string, string>();

/** Node gives such a URL the origin "null", so the text is compared. The page's routes follow the #. */
export function isPage(url: string): boolean {
  return url.split('#')[0] === PAGE_URL;
}

/** Only before Electron is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveScheme(): void {
  protocol.handle(SCHEME, ({ url }) => {
    if (url.startsWith(PAGE_URL)) return pageFile(new URL(url).pathname);
    return new Response(reports.get(url), { status: reports.has(url) ? 200 : 404, headers: REPORT_HEADERS });
  });
}

/** Gives a report an address while `work` runs. */
export async function withReportUrl<T>(html: string, work: (url: string) => Promise<T>): Promise<T> {
  const url = `${SCHEME}://report/${randomUUID()}`;
  reports.set(url, html);
  try {
    return await work(url);
  } finally {
    reports.delete(url);
  }
}
