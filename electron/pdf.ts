import { app, BrowserWindow } from 'electron';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromOutcome } from '../core/errors.ts';
import { writeAtomically } from '../service/files/atomic-write.ts';
import type { Service } from '../service/api/service.ts';
import { withReportUrl } from './scheme.ts';
import { SAFE_PREFERENCES } from './security.ts';

const LETTER_COUNTRIES = ['US', 'CA', 'MX'];

async function exportReport(service: Service, id: number, analysis?: number): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'sigmabench-'));
  try {
    const path = join(folder, 'report.html');
    fromOutcome(await service.dispatch('record.export', { id, path, ...(analysis && { analysis }) }));
    return await readFile(path, 'utf8');
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function print(url: string): Promise<Uint8Array> {
  const window = new BrowserWindow({ show: false, webPreferences: SAFE_PREFERENCES });
  try {
    await window.loadURL(url);
    const pageSize = LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
    return await window.webContents.printToPDF({ pageSize, preferCSSPageSize: true, printBackground: true });
  } finally {
    if (!window.isDestroyed()) window.destroy();
  }
}

/** Prints a record's HTML report in a hidden window. */
export async function writePdf(service: Service, id: number, path: string, analysis?: number): Promise<void> {
  const pdf = await withReportUrl(await exportReport(service, id, analysis), print);
  await writeAtomically(path, (write) => write(pdf));
}
