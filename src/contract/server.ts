import { createBirpc } from 'birpc';
import { z } from 'zod';
import { InputError, messageOf } from '../base/input-error.ts';
import { REQUESTS, type Events, type Handlers, type Method } from './api.ts';
import type { Channel } from './channel.ts';
import { validated } from './schemas/validated.ts';

/** A birpc request. The UI is never asked anything, so it sends nothing else. */
const envelope = z.object({
  t: z.literal('q'),
  i: z.string().optional(),
  m: z.string(),
  a: z.array(z.unknown()),
});

/** Answers requests from `channel` with `handlers`. Returns the means to send events back. */
export function serve(channel: Channel, handlers: Handlers, onMalformed: () => void): Events {
  return createBirpc<Events, object>(
    {},
    {
      post: (message: string) => channel.send(message),
      on: (receive) =>
        channel.listen((text) => {
          const request = parsedEnvelope(text);
          if (request) receive(request);
          else onMalformed();
        }),
      serialize: (message: { e?: unknown }) =>
        JSON.stringify(message.e === undefined ? message : { ...message, e: messageOf(message.e) }),
      resolver: (method) => (request) => dispatch(handlers, method, request),
      eventNames: ['progress', 'filesOffered', 'libraryChanged', 'command'],
    },
  );
}

function parsedEnvelope(text: string): z.infer<typeof envelope> | undefined {
  try {
    return envelope.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function dispatch(handlers: Handlers, method: string, request: unknown): unknown {
  if (!Object.hasOwn(REQUESTS, method))
    throw new InputError(`There is no request called ${method}.`);
  const handler = handlers[method as Method] as (request: unknown) => unknown;
  return handler(validated<unknown>(REQUESTS[method as Method], request, `The ${method} request`));
}
