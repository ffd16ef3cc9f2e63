import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../renderer/host/bridge.ts';
import { EVENT_CHANNEL, MENU_CHANNEL, type Calls } from './channels.ts';

function call<Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
): ReturnType<Calls[Name]> {
  return ipcRenderer.invoke(name, ...args) as ReturnType<Calls[Name]>;
}

// Listeners never get Electron's event object, whose `sender` would open every channel to the page.
const bridge: Bridge = {
  dispatch: (method, input) => call('dispatch', method, input),
  chooseFile: (extensions) => call('chooseFile', extensions),
  chooseSavePath: (suggestedName) => call('chooseSavePath', suggestedName),
  savePdf: (id, suggestedName, analysis) => call('savePdf', id, suggestedName, analysis),
  describeDropped: (file) => call('describeFile', webUtils.getPathForFile(file)),
  onEvent: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_, event) => listener(event)),
  onMenu: (listener) => void ipcRenderer.on(MENU_CHANNEL, (_, command) => listener(command)),
};

contextBridge.exposeInMainWorld('sigmabench', bridge);
