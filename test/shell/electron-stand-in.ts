// A stand-in for the `electron` module, because its runtime is not on every machine. It records
// what the shell asks for and passes IPC messages along. It draws nothing and enforces nothing.
import { EventEmitter } from 'node:events';

export const recorded = { windows: [], protocols: new Map(), errors: [], userData: '' };

export const app = Object.assign(new EventEmitter(), {
  name: 'Fixpoint',
  isPackaged: true,
  getVersion: () => '1.2.3',
  setAboutPanelOptions: (options) => (recorded.about = options),
  requestSingleInstanceLock: () => true,
  whenReady: async () => {},
  getPath: () => recorded.userData,
  quit: () => app.emit('will-quit', { preventDefault() {} }),
  exit: (status = 0) => app.emit('exited', status),
});

export class BrowserWindow extends EventEmitter {
  /** Emits what the main process sends to the page. */
  page = new EventEmitter();
  webContents = Object.assign(new EventEmitter(), {
    ipc: new EventEmitter(),
    send: (channel, message) => this.page.emit(channel, {}, message),
    isDestroyed: () => false,
    executeJavaScript: async (_code, userGesture) => (this.activated = userGesture),
    getURL: () => this.url,
    setWindowOpenHandler: (handler) => (this.openHandler = handler),
  });

  constructor(options) {
    super();
    this.options = options;
    recorded.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  loadURL = async (url) => void (this.url = url);
  isDestroyed = () => false;
  isMinimized = () => false;
  isMaximized = () => false;
  getNormalBounds = () => ({ x: 10, y: 20, width: 1100, height: 750 });
  focus = () => (this.focused = true);
}

export const protocol = {
  registerSchemesAsPrivileged: (schemes) => (recorded.schemes = schemes),
  handle: (scheme, handler) => recorded.protocols.set(scheme, handler),
};

export const session = {
  defaultSession: Object.assign(new EventEmitter(), {
    setPermissionRequestHandler: (handler) => (recorded.permissionRequest = handler),
    setPermissionCheckHandler: (handler) => (recorded.permissionCheck = handler),
  }),
};

export const Menu = {
  buildFromTemplate: (items) => ({ items, popup: () => (recorded.popup = items) }),
  setApplicationMenu: ({ items }) => (recorded.menu = items),
};

export const dialog = { showErrorBox: (_title, message) => recorded.errors.push(message) };
export const nativeTheme = { shouldUseDarkColors: false };

/** A 1080p laptop at 150%, less the taskbar of Windows. */
const display = { workArea: { x: 0, y: 0, width: 1280, height: 672 } };
export const screen = { getPrimaryDisplay: () => display, getDisplayMatching: () => display };
