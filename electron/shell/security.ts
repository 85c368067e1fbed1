import { app, session } from 'electron';

/** The app is one page that needs no permission, so everything else is denied. */
export function lockDown(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) =>
    answer(false),
  );
  session.defaultSession.setPermissionCheckHandler(() => false);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event) => {
      // Reloading counts as a navigation, and hot reload needs it.
      if (event.url !== contents.getURL()) event.preventDefault();
    });
  });
}
