import { createBirpc } from 'birpc';
import type { Api, Events } from './api.ts';
import type { Channel } from './channel.ts';

export interface Client {
  readonly api: Api;
  /** Fails every call, pending or to come, with `reason`. */
  close(reason: string): void;
}

export function connect(channel: Channel, events: Events): Client {
  let closedBecause: string | undefined;
  const rpc = createBirpc<Api, Events>(events, {
    post: (message: string) => channel.send(message),
    on: (receive) => channel.listen(receive),
    serialize: JSON.stringify,
    deserialize(text: string) {
      const message = JSON.parse(text) as { e?: string };
      return message.e === undefined ? message : { ...message, e: new Error(message.e) };
    },
    timeout: -1,
    onRequest(request, next) {
      if (closedBecause !== undefined) throw new Error(closedBecause);
      return next(request);
    },
  });
  return {
    api: rpc as Api,
    close(reason) {
      closedBecause = reason;
      void rpc.$rejectPendingCalls(({ reject }) => reject(new Error(reason)));
    },
  };
}
