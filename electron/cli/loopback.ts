import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError, messageOf } from '../../src/base/input-error.ts';
import { LIMITS } from '../../src/base/limits.ts';
import { CONTENT_SECURITY_POLICY, SOCKET_PATH } from '../../src/contract/channel.ts';
import { Backend, type BackendOptions } from '../backend/backend.ts';
import { withFirstAnswers } from '../backend/first-screen.ts';
import { UI_FOLDER } from '../backend/paths.ts';

const ADDRESS = '127.0.0.1';
/** The largest file, with room for JSON's escapes. */
const MAX_MESSAGE_BYTES = 1.25 * LIMITS.archiveBytes;
const POLICY_VIOLATION = 1008;

export interface Loopback {
  /** With the token: whoever has it can use the library. */
  readonly url: string;
  readonly backend: Backend;
  /** Whether any window has connected. */
  hasServed(): boolean;
  close(): Promise<void>;
}

/** Serves the built UI and the contract, to this machine only. */
export async function startLoopback({
  port = 0,
  ...options
}: BackendOptions & { port?: number }): Promise<Loopback> {
  const server = createServer();
  const host = `${ADDRESS}:${await listen(server, port)}`;
  const gate = new Gate(host);
  const backend = new Backend(options);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  let served = false;

  server.on('request', assetServer(gate, backend));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (!gate.admitsSocket(request))
      return void socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    served = true;
    sockets.handleUpgrade(request, socket, head, (webSocket) => attach(backend, webSocket));
  });

  return {
    url: `http://${host}/?token=${gate.token}`,
    backend,
    hasServed: () => served,
    async close() {
      await new Promise<void>(afterReading);
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
      await backend.close();
    },
  };
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, ADDRESS), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const cause =
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`);
  }
}

/** Keeps out other sites (by `Origin`), rebound names (by `Host`) and other users (by the token). */
class Gate {
  readonly token = randomBytes(24).toString('base64url');
  private readonly base: URL;

  constructor(host: string) {
    this.base = new URL(`http://${host}`);
  }

  /** The page needs the token. Its scripts and styles are the same for everyone. */
  admitsRequest(request: IncomingMessage): boolean {
    const url = this.urlOf(request);
    const { origin = this.base.origin } = request.headers;
    return (
      url !== null &&
      origin === this.base.origin &&
      (url.pathname.startsWith('/assets/') || this.hasToken(url))
    );
  }

  admitsSocket(request: IncomingMessage): boolean {
    const url = this.urlOf(request);
    return (
      url?.pathname === SOCKET_PATH &&
      request.headers.origin === this.base.origin &&
      this.hasToken(url)
    );
  }

  private urlOf({ url = '', headers }: IncomingMessage): URL | null {
    return headers.host === this.base.host ? URL.parse(url, this.base.href) : null;
  }

  private hasToken(url: URL): boolean {
    const given = Buffer.from(url.searchParams.get('token') ?? '');
    return given.length === this.token.length && timingSafeEqual(given, Buffer.from(this.token));
  }
}

function assetServer(gate: Gate, backend: Backend): RequestListener {
  // sirv lists the folder once and answers from that list, so no path can lead outside it.
  const assets = existsSync(UI_FOLDER) ? sirv(UI_FOLDER, { etag: true }) : undefined;
  return (request, response) => {
    const refuse = (status: number, reason: string): void =>
      void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(`${reason}\n`);
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Referrer-Policy', 'no-referrer');
    if (!gate.admitsRequest(request)) refuse(403, 'Open the full address that fixpoint printed.');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      refuse(405, 'Only GET is served.');
    else if (assets && /^\/(index\.html)?(\?|$)/.test(request.url!)) sendPage(response, backend);
    else if (assets) assets(request, response, () => refuse(404, 'Not found.'));
    else refuse(404, 'The app has not been built. Run: npm run build');
  };
}

function sendPage(response: ServerResponse, backend: Backend): void {
  const html = withFirstAnswers(readFileSync(join(UI_FOLDER, 'index.html'), 'utf8'), backend);
  response
    .writeHead(200, { 'Content-Type': 'text/html;charset=utf-8', 'Cache-Control': 'no-store' })
    .end(html);
}

/**
 * Acts once the event loop has polled its sockets again. A window sends its last changes as it
 * closes, and writing to it then, or hanging up, would destroy the socket with those unread.
 */
function afterReading(act: () => void): void {
  setImmediate(() => setImmediate(act));
}

function attach(backend: Backend, socket: WebSocket): void {
  const connection = backend.connect(
    {
      send: (message) => afterReading(() => socket.send(message)),
      listen: (receive) => socket.on('message', (data: Buffer) => receive(data.toString())),
    },
    () => socket.close(POLICY_VIOLATION, 'Malformed request'),
  );
  socket.on('error', () => socket.terminate());
  socket.on('close', () => connection.close());
}
