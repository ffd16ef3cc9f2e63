import { host } from '../host/index.ts';
import { fileNameOf } from '../ui/wording.ts';
import { call, connected } from './api.ts';
import { toast } from './toasts.ts';

/** Saves a value as a JSON file. A browser that has lost the service can still do so, which rescues a draft. */
export async function saveJson(name: string, value: unknown): Promise<void> {
  const fileName = fileNameOf(name, 'json');
  const content = `${JSON.stringify(value, null, 2)}\n`;
  if (!connected.value) {
    const href = URL.createObjectURL(new Blob([content], { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
    return;
  }
  const saved = await host.saveFile(fileName, (path) => call('file.write', { path, content }));
  // A browser shows its own download.
  if (saved && host.kind === 'desktop') toast('Saved the file.');
}
