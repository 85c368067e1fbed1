import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import { PACKAGE_ROOT } from '../backend/paths.ts';
import { addContextMenu } from './context-menu.ts';
import { UI_URL } from './protocol.ts';
import { recallWindow, rememberWindow } from './window-state.ts';

export function createWindow(): BrowserWindow {
  const { maximised, ...bounds } = recallWindow();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 1024,
    minHeight: 560,
    title: 'Fixpoint',
    icon: join(PACKAGE_ROOT, 'resources', 'icon.png'),
    // The page's own background, so that nothing flashes while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#17181c' : '#f7f6f3',
    webPreferences: {
      preload: join(PACKAGE_ROOT, 'out', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximised) window.maximize();
  window.on('close', () => rememberWindow(window));
  addContextMenu(window);

  // The page objects to closing only when it holds work that could not be saved.
  window.webContents.on('will-prevent-unload', (event) => {
    const button = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Your latest changes could not be saved.',
      buttons: ['Keep the window open', 'Close and lose them'],
      defaultId: 0,
      cancelId: 0,
    });
    if (button === 1) event.preventDefault();
  });

  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const button = dialog.showMessageBoxSync(window, {
      type: 'error',
      message: 'The window has crashed. What was saved is safe.',
      buttons: ['Reload', 'Close'],
    });
    if (button === 0) window.reload();
    else window.destroy();
  });

  window.loadURL(UI_URL).catch((error: unknown) => console.error(error));
  return window;
}
