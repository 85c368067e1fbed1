import type { BrowserWindow } from 'electron';
import { BRIDGE } from '../../src/contract/channel.ts';
import type { Backend, Connection } from '../backend/backend.ts';
import { isOwnPage } from './protocol.ts';

/** Carries the contract over IPC, for the top frame of this window and only on the app's own page. */
export function bridge(window: BrowserWindow, backend: Backend): Connection {
  const contents = window.webContents;
  const connection = backend.connect({
    send(message) {
      if (!contents.isDestroyed()) contents.send(BRIDGE, message);
    },
    listen(receive) {
      contents.ipc.on(BRIDGE, ({ senderFrame }, message: unknown) => {
        const trusted = senderFrame?.parent === null && isOwnPage(senderFrame.url);
        if (trusted && typeof message === 'string') receive(message);
      });
    },
  });
  contents.on('did-navigate', () => connection.stopJobs());
  window.on('closed', () => connection.close());
  return connection;
}
