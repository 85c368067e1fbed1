import { app, dialog, type BrowserWindow } from 'electron';
import { messageOf } from '../src/base/input-error.ts';
import { Backend } from './backend/backend.ts';
import { readNamedInput } from './backend/files.ts';
import { launchOf, type Launch } from './shell/arguments.ts';
import { bridge } from './shell/bridge.ts';
import { titleSaveDialogs } from './shell/downloads.ts';
import { installMenu } from './shell/menu.ts';
import { declareScheme, serveUi } from './shell/protocol.ts';
import { lockDown } from './shell/security.ts';
import { createWindow } from './shell/window.ts';

const launch = launchOf(process.argv.slice(1));
/** Electron's whole V8 heap is capped at 4 GB, so a worker has to run out of its own share first. */
const WORKER_MEMORY_MB = 2048;

// The second launch's own `argv` arrives reordered, so what it was asked is passed as data instead.
if (app.requestSingleInstanceLock(launch)) {
  declareScheme();
  // Not awaited: Electron only becomes ready once this module has finished loading.
  const started = app.whenReady().then(start);
  const open = (files: string[]): void => void started.then((openFiles) => openFiles(files));
  started.catch((error: unknown) => {
    dialog.showErrorBox('Fixpoint could not start', messageOf(error));
    app.exit(1);
  });
  open(launch.files);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { library, files } = data as Launch;
    if (library === launch.library) open(files);
    else
      dialog.showErrorBox(
        'Fixpoint is already open',
        `It is using ${launch.library}. Close it to open ${library}.`,
      );
  });
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open([file]);
  });
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
} else {
  app.quit();
}

/** Opens the window, and returns the way to bring files to it. */
function start(): (files: string[]) => Promise<void> {
  lockDown();
  titleSaveDialogs();
  const backend = new Backend({ libraryFile: launch.library, workerMemoryMb: WORKER_MEMORY_MB });
  serveUi(backend);
  let current: { window: BrowserWindow; link: ReturnType<typeof bridge> } | undefined;

  const show = (): NonNullable<typeof current> => {
    if (!current || current.window.isDestroyed()) {
      const window = createWindow();
      return (current = { window, link: bridge(window, backend) });
    }
    if (current.window.isMinimized()) current.window.restore();
    current.window.focus();
    return current;
  };

  show();
  installMenu((command) => {
    const { window, link } = show();
    // This waits for the page, and counts as a gesture, without which it may not open a file dialog.
    void window.webContents.executeJavaScript('0', true).then(() => link.events.command(command));
  });
  app.on('activate', show);
  app.once('will-quit', (event) => {
    event.preventDefault();
    void backend.close().finally(() => app.exit());
  });

  return async (files) => {
    show();
    for (const file of files) {
      try {
        backend.offer([await readNamedInput(file)]);
      } catch (error) {
        dialog.showErrorBox('The file could not be opened', messageOf(error));
      }
    }
  };
}
