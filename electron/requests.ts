import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { fromOutcome, SigmabenchError, toOutcome } from '../core/errors.ts';
import { parse } from '../core/spec/parse.ts';
import { idField } from '../service/api/handler.ts';
import type { Service } from '../service/api/service.ts';
import type { Calls } from './channels.ts';
import { chooseFile, chooseSavePath, describeFile } from './dialogs.ts';
import { writePdf } from './pdf.ts';
import { isPage } from './scheme.ts';

const text = (value: unknown): string => parse(z.string(), value);

/** Answers the workbench's own page, and nothing else that may come to run in a window. */
export function answerRequests(window: BrowserWindow, service: Service): void {
  const { webContents } = window;
  const isOwnPage = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === webContents && senderFrame !== null && senderFrame.parent === null && isPage(senderFrame.url);

  const answers: Record<keyof Calls, (...args: unknown[]) => unknown> = {
    dispatch: async (method, input) => fromOutcome(await service.dispatch(method, input)),
    chooseFile: (extensions) => chooseFile(window, parse(z.array(z.string()), extensions)),
    chooseSavePath: (name) => chooseSavePath(window, text(name)),
    describeFile: (path) => describeFile(text(path)),
    async savePdf(id, name, analysis) {
      const shown = parse(idField.optional(), analysis);
      const record = parse(idField, id);
      const path = await chooseSavePath(window, text(name).replace(/(\.pdf)?$/i, '.pdf'));
      if (path !== null) await writePdf(service, record, path, shown);
      return path !== null;
    },
  };

  for (const [channel, answer] of Object.entries(answers)) {
    ipcMain.handle(channel, (event, ...args: unknown[]) =>
      toOutcome(() => {
        if (!isOwnPage(event))
          throw new SigmabenchError('forbidden', 'Only the workbench may call the service.');
        return answer(...args);
      }),
    );
  }
}
