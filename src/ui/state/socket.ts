import { SOCKET_PATH, type Channel } from '../../contract/channel.ts';

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 3000;

/** A channel to the loopback host, which keeps trying to come back after it is lost. */
export function socketChannel(onState: (isOpen: boolean) => void): Channel {
  const waiting: string[] = [];
  let receive: (message: string) => void;
  let retryMs = FIRST_RETRY_MS;
  let socket = open();

  function open(): WebSocket {
    const opened = new WebSocket(`ws://${location.host}${SOCKET_PATH}${location.search}`);
    opened.addEventListener('message', ({ data }) => receive(data as string));
    opened.addEventListener('open', () => {
      retryMs = FIRST_RETRY_MS;
      for (const message of waiting.splice(0)) opened.send(message);
      onState(true);
    });
    opened.addEventListener('close', () => {
      waiting.length = 0;
      onState(false);
      setTimeout(() => (socket = open()), retryMs);
      retryMs = Math.min(2 * retryMs, SLOWEST_RETRY_MS);
    });
    return opened;
  }

  return {
    send(message) {
      if (socket.readyState === WebSocket.CONNECTING) waiting.push(message);
      else socket.send(message);
    },
    listen(listener) {
      receive = listener;
    },
  };
}
