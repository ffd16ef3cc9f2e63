import { fromOutcome, inputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import type { ServiceEvent } from '../../service/engine/events.ts';
import { listenToService, post } from './http.ts';
import { onShortcut } from './keyboard.ts';
import type { ChosenFile, Host } from './types.ts';

const dispatch: Host['dispatch'] = (method, input) =>
  post(`call/${encodeURIComponent(method)}`, JSON.stringify(input ?? {}));

function pickFile(extensions: string[]): Promise<File | null> {
  const accept = extensions.map((extension) => `.${extension}`).join(',');
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  document.body.append(input);
  return new Promise<File | null>((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0] ?? null);
    input.click();
  }).finally(() => input.remove());
}

async function upload(file: File): Promise<ChosenFile> {
  const { name, size } = file;
  if (size > LIMITS.dataFileBytes) {
    throw inputError(`${name} is past the limit of ${LIMITS.dataFileBytes / 2 ** 20} MB for a file.`);
  }
  // Else a dropped folder would fail on its way, and look like a lost connection.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw inputError(`${name} cannot be read. Choose a file, not a folder.`);
    });
  const path = fromOutcome(await post<string>(`uploads?name=${encodeURIComponent(name)}`, file));
  return { path, name, folder: null };
}

/** Has `write` fill a file on the server, and gives the address that fetches it once. */
async function prepareDownload(name: string, write: (path: string) => Promise<unknown>): Promise<string> {
  const query = new URLSearchParams({ name });
  const { path, ticket } = fromOutcome(await post<{ path: string; ticket: string }>(`downloads?${query}`));
  await write(path);
  return `/downloads/${ticket}`;
}

async function print(html: string): Promise<void> {
  document.querySelector('iframe[data-print]')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    srcdoc: html,
    title: 'Report',
    inert: true,
  });
  frame.dataset.print = '';
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0; visibility: hidden';
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  frame.contentWindow!.print();
}

export function browserHost(): Host {
  const eventListeners: ((event: ServiceEvent) => void)[] = [];
  const connectionListeners: ((connected: boolean) => void)[] = [];
  listenToService(
    (event) => eventListeners.forEach((listener) => listener(event)),
    (connected) => connectionListeners.forEach((listener) => listener(connected)),
  );
  return {
    kind: 'browser',
    dispatch,
    onEvent: (listener) => void eventListeners.push(listener),
    onConnection: (listener) => void connectionListeners.push(listener),
    onMenu: (listener) => onShortcut('browser', listener),
    async chooseFile(extensions) {
      const file = await pickFile(extensions);
      return file && upload(file);
    },
    acceptDropped: upload,
    async saveFile(suggestedName, write) {
      const href = await prepareDownload(suggestedName, write);
      Object.assign(document.createElement('a'), { href, download: '' }).click();
      return true;
    },
    async savePdf(id, _, analysis) {
      const address = await prepareDownload('report.html', async (path) =>
        fromOutcome(await dispatch('record.export', { id, path, ...(analysis && { analysis }) })),
      );
      await print(await (await fetch(address)).text());
      return true;
    },
  };
}
