import { getMimeType } from 'hono/utils/mime';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SigmabenchError } from '../../../core/errors.ts';
import { PAGE_FOLDER } from '../../files/installation.ts';

const CONTENT_POLICY = [
  "default-src 'none'",
  // The samplers' inner loops are WebAssembly. This allows no eval of JavaScript.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Chart tooltips and the printed report carry their styles inline.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** On every answer of both hosts that show the page. */
export const SAFE_HEADERS = {
  'Content-Security-Policy': CONTENT_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** Names as the build writes them. No part starts with a dot, and nothing is decoded, so none leads out of the folder. */
const BUILT_FILE = /^(\/[\w-][\w.-]*)+$/;

export function requirePage(): void {
  if (existsSync(join(PAGE_FOLDER, 'index.html'))) return;
  throw new SigmabenchError(
    'not-built',
    `The workbench is not built in ${PAGE_FOLDER}. Run "npm run build".`,
  );
}

/** A file of the built page, by the path of its URL. */
export async function pageFile(pathname: string): Promise<Response> {
  const file = pathname === '/' ? '/index.html' : pathname;
  const content = BUILT_FILE.test(file) ? await readFile(join(PAGE_FOLDER, file)).catch(() => null) : null;
  if (!content) return new Response('Not found.', { status: 404, headers: SAFE_HEADERS });
  const type = getMimeType(file) ?? 'application/octet-stream';
  return new Response(content, { headers: { ...SAFE_HEADERS, 'Content-Type': type } });
}
