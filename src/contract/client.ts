import { createBirpc } from 'birpc';
import type { Api, Events, FirstAnswer } from './api.ts';
import type { Channel } from './channel.ts';

export interface Client {
  readonly api: Api;
  /** Fails every call, pending or to come, with `reason`, until it is reopened. */
  close(reason: string): void;
  reopen(): void;
}

/** Each of `answers` stands in for the backend once, for as long as it is in the list. */
export function connect(channel: Channel, events: Events, answers: FirstAnswer[] = []): Client {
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
    onRequest(request, next, resolve) {
      if (closedBecause !== undefined) throw new Error(closedBecause);
      const known = answers.findIndex((answer) => isAnswerTo(request.m, request.a[0], answer));
      if (known >= 0) return resolve(answers.splice(known, 1)[0][2]);
      return next(request);
    },
  });
  return {
    api: rpc as Api,
    close(reason) {
      closedBecause = reason;
      void rpc.$rejectPendingCalls(({ reject }) => reject(new Error(reason)));
    },
    reopen() {
      closedBecause = undefined;
    },
  };
}

function isAnswerTo(method: string, request: object, [own, asked]: FirstAnswer): boolean {
  return method === own && JSON.stringify({ ...request, job: undefined }) === JSON.stringify(asked);
}
