import { session } from 'electron';

/** The page saves a file as a download, whose dialog Electron would title with its `blob:` URL. */
export function titleSaveDialogs(): void {
  session.defaultSession.on('will-download', (_event, item) => {
    item.setSaveDialogOptions({ title: `Save ${item.getFilename()}` });
  });
}
