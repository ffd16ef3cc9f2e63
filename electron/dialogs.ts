import { app, dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { inputError } from '../core/errors.ts';
import type { ChosenFile } from '../renderer/host/types.ts';
import { safeFileName } from '../service/api/hosting/file-name.ts';

/** Each dialog opens where the last one ended. */
let lastFolder: string | undefined;

function startFolder(): string {
  try {
    return lastFolder ?? app.getPath('documents');
  } catch {
    // Such as a documents folder on a network that is out of reach.
    return app.getPath('home');
  }
}

export function describeFile(path: string): ChosenFile {
  if (!isAbsolute(path)) throw inputError('That is no file on a disk. Save it first, then drop the file.');
  return { path, name: basename(path), folder: dirname(path) };
}

export async function chooseFile(window: BrowserWindow, extensions: string[]): Promise<ChosenFile | null> {
  const wanted = { name: extensions.map((extension) => extension.toUpperCase()).join(', '), extensions };
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: startFolder(),
    filters: [...(extensions.length > 0 ? [wanted] : []), { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  if (canceled || filePaths.length === 0) return null;
  lastFolder = dirname(filePaths[0]);
  return describeFile(filePaths[0]);
}

/** The path always has the suggested ending, which chooses the format. Not every system's dialog adds it. */
export async function chooseSavePath(window: BrowserWindow, suggestedName: string): Promise<string | null> {
  const name = safeFileName(suggestedName);
  const ending = extname(name).toLowerCase();
  for (let defaultPath = join(startFolder(), name); ;) {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      filters: ending ? [{ name: ending.slice(1).toUpperCase(), extensions: [ending.slice(1)] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    lastFolder = dirname(filePath);
    if (filePath.toLowerCase().endsWith(ending)) return filePath;
    defaultPath = filePath + ending;
    // The user has not agreed to replace a file of the completed name, so the dialog asks again.
    if (!existsSync(defaultPath)) return defaultPath;
  }
}
