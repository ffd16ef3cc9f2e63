// Stands in for the `electron` module where its binary cannot be had. It keeps the rules that electron.d.ts states:
// what must come before or after `ready`, the order of events on quitting, and that IPC carries only clonable data.
import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

export let app,
  BrowserWindow,
  dialog,
  ipcMain,
  Menu,
  powerMonitor,
  powerSaveBlocker,
  protocol,
  session,
  shell;
export const nativeTheme = { shouldUseDarkColors: false };

/** Emits an event that can be prevented, and tells whether it was. */
export function isPrevented(emitter, name, fields = {}) {
  let prevented = false;
  emitter.emit(name, { ...fields, preventDefault: () => (prevented = true) });
  return prevented;
}

function rule(holds, message) {
  if (!holds) throw new Error(message);
}

/** Runs a preload as a sandboxed renderer does: as one script that can require nothing but `electron`. */
function runPreload(state, contents, path) {
  const exposed = {};
  const renderer = {
    contextBridge: { exposeInMainWorld: (key, api) => (exposed[key] = api) },
    webUtils: { getPathForFile: (file) => file.pathOnDisk ?? '' },
    ipcRenderer: {
      on: (channel, listener) => contents.toPage.on(channel, listener),
      invoke: (channel, ...args) =>
        state.invoke({ sender: contents, senderFrame: contents.mainFrame }, channel, ...args),
    },
  };
  const require = (name) => (
    rule(name === 'electron', `A sandboxed preload cannot require ${name}`),
    renderer
  );
  runInNewContext(readFileSync(path, 'utf8'), { require });
  return exposed;
}

function windowClass(state) {
  return class extends EventEmitter {
    destroyed = false;
    minimized = false;
    shown = 0;
    progress = [];

    constructor(options) {
      super();
      rule(state.ready, 'Cannot create BrowserWindow before app is ready');
      this.options = options;
      this.contents = Object.assign(new EventEmitter(), {
        mainFrame: { parent: null, url: '' },
        toPage: new EventEmitter(),
        reloads: 0,
        isDestroyed: () => this.destroyed,
        getURL: () => this.contents.mainFrame.url,
        reload: () => this.contents.reloads++,
        send: (channel, message) =>
          this.contents.toPage.emit(channel, { sender: {} }, structuredClone(message)),
        setWindowOpenHandler: (handler) => (this.openHandler = handler),
        printToPDF: async () => Buffer.from(`%PDF of ${this.html}`),
      });
      state.windows.push(this);
      app.emit('web-contents-created', {}, this.contents);
    }
    get webContents() {
      rule(!this.destroyed, 'Object has been destroyed');
      return this.contents;
    }
    async loadURL(url) {
      this.response = await state.fetch(url);
      rule(this.response.ok, `${url} did not load`);
      this.html = await this.response.text();
      this.contents.mainFrame.url = url;
      const { preload } = this.options.webPreferences;
      this.exposed = preload ? runPreload(state, this.contents, preload) : {};
    }
    setProgressBar(share) {
      rule(!this.destroyed, 'Object has been destroyed');
      this.progress.push(share);
    }
    close() {
      if (!isPrevented(this, 'close')) this.destroy();
    }
    destroy() {
      this.destroyed = true;
      this.emit('closed');
    }
    isDestroyed = () => this.destroyed;
    isMinimized = () => this.minimized;
    restore = () => (this.minimized = false);
    show = () => this.shown++;
  };
}

/** Starts afresh, and gives what the app does to Electron. `answers` feeds the dialogs. */
export function reset({ folder, hasLock = true, switches = [] }) {
  const channels = new Map();
  const paths = { userData: folder, documents: folder };
  const readiness = Promise.withResolvers();
  let quitting = false;
  const state = {
    ready: false,
    windows: [],
    dialogs: [],
    answers: [],
    paths,
    awake: 0,
    becomeReady: () => readiness.resolve((state.ready = true)),
    invoke: async (event, channel, ...args) =>
      structuredClone(await channels.get(channel)(event, ...structuredClone(args))),
    isCancelled: (url) =>
      new Promise((resolve) => state.beforeRequest({ url }, ({ cancel }) => resolve(cancel))),
    async fetch(url) {
      rule(!(await state.isCancelled(url)), 'ERR_BLOCKED_BY_CLIENT');
      return state.protocolHandler(new Request(url));
    },
  };
  const early = (key) => (value) => (
    rule(!state.ready, `${key} comes before ready`),
    (state[key] = value ?? true)
  );
  const keep = (key) => (value) => (rule(state.ready, `${key} comes after ready`), (state[key] = value));
  const ask = async (_, options) => (state.dialogs.push(options), state.answers.shift());

  app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    whenReady: () => readiness.promise,
    commandLine: { hasSwitch: (name) => switches.includes(name) },
    enableSandbox: early('sandboxed'),
    requestSingleInstanceLock: () => ((state.lockedProfile = paths.userData), hasLock),
    getPath: (name) => paths[name],
    setPath: (name, path) => (rule(existsSync(path), `${path} does not exist`), (paths[name] = path)),
    getLocaleCountryCode: () => 'DE',
    setAboutPanelOptions: keep('about'),
    exit: (code) => (state.exitCode = code),
    quit() {
      if (quitting || isPrevented(app, 'before-quit')) return;
      quitting = true;
      for (const window of state.windows) if (!window.destroyed) window.close();
      if (state.windows.every(({ destroyed }) => destroyed) && !isPrevented(app, 'will-quit')) app.exit(0);
      quitting = false;
    },
  });
  BrowserWindow = windowClass(state);
  dialog = {
    showOpenDialog: ask,
    showSaveDialog: ask,
    showMessageBox: ask,
    showErrorBox: (_, text) => (state.error = text),
  };
  ipcMain = { handle: (channel, handler) => channels.set(channel, handler) };
  Menu = { buildFromTemplate: (template) => template, setApplicationMenu: keep('menu') };
  powerMonitor = new EventEmitter();
  powerSaveBlocker = { start: () => state.awake++, stop: () => state.awake-- };
  protocol = {
    registerSchemesAsPrivileged: early('schemes'),
    handle: (_, handler) => keep('protocolHandler')(handler),
  };
  shell = { openPath: keep('opened') };
  session = {
    defaultSession: Object.assign(new EventEmitter(), {
      setPermissionRequestHandler: keep('permissionRequest'),
      setPermissionCheckHandler: keep('permissionCheck'),
      setDevicePermissionHandler: keep('devicePermission'),
      setSpellCheckerEnabled: keep('spellChecker'),
      setSpellCheckerLanguages: keep('spellLanguages'),
      webRequest: { onBeforeRequest: keep('beforeRequest') },
    }),
  };
  return Object.assign(state, { channels, app, powerMonitor, session: session.defaultSession });
}
