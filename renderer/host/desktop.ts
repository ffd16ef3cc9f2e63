import { fromOutcome } from '../../core/errors.ts';
import type { Bridge } from './bridge.ts';
import { onShortcut } from './keyboard.ts';
import type { Host } from './types.ts';

/** Input as a browser would send it: Vue's proxies cannot cross the bridge, and both hosts must see the same values. */
function plain<T>(input: T): T {
  return JSON.parse(JSON.stringify(input ?? {})) as T;
}

export function desktopHost(bridge: Bridge): Host {
  return {
    kind: 'desktop',
    dispatch: (method, input) => bridge.dispatch(method, plain(input)),
    onEvent: (listener) => bridge.onEvent(listener),
    // The service lives in the window's own main process, so the connection never changes.
    onConnection: () => undefined,
    onMenu(listener) {
      bridge.onMenu(listener);
      onShortcut('desktop', listener);
    },
    chooseFile: async (extensions) => fromOutcome(await bridge.chooseFile(plain(extensions))),
    acceptDropped: async (file) => fromOutcome(await bridge.describeDropped(file)),
    async saveFile(suggestedName, write) {
      const path = fromOutcome(await bridge.chooseSavePath(suggestedName));
      if (path !== null) await write(path);
      return path !== null;
    },
    savePdf: async (...args) => fromOutcome(await bridge.savePdf(...args)),
  };
}
