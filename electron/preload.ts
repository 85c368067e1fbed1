import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE, type Channel } from '../src/contract/channel.ts';

// Text on one channel is all that crosses: the page sees neither `ipcRenderer` nor its events.
const channel: Channel = {
  send: (message) => ipcRenderer.send(BRIDGE, message),
  listen: (receive) => void ipcRenderer.on(BRIDGE, (_event, message: string) => receive(message)),
};

contextBridge.exposeInMainWorld(BRIDGE, channel);
