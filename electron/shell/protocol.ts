import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { app, protocol } from 'electron';
import { CONTENT_SECURITY_POLICY } from '../../src/contract/channel.ts';
import { withFirstAnswers } from '../backend/first-screen.ts';
import { UI_FOLDER } from '../backend/paths.ts';
import type { Services } from '../backend/services.ts';

const SCHEME = 'fixpoint';
const HOST = 'app';

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** `electron-vite dev` names its server here. An installed app ignores that. */
export const UI_URL =
  (!app.isPackaged && process.env.ELECTRON_RENDERER_URL) || `${SCHEME}://${HOST}/index.html`;

/** Compares scheme and host, since Node gives every custom scheme the origin "null". */
export function isOwnPage(address: string): boolean {
  const url = URL.parse(address);
  const own = new URL(UI_URL);
  return url?.protocol === own.protocol && url.host === own.host;
}

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveUi(services: Services): void {
  protocol.handle(SCHEME, async (request) => {
    // The path is not decoded: built files have plain names, so an escape can only miss.
    const { host, pathname } = new URL(request.url);
    const file = join(UI_FOLDER, pathname);
    const type = CONTENT_TYPES[extname(file)];
    const body =
      host === HOST &&
      file.startsWith(UI_FOLDER + sep) &&
      (await readFile(file).catch(() => false as const));
    if (!body || !type) return new Response('Not found.', { status: 404 });
    return new Response(
      pathname === '/index.html' ? withFirstAnswers(String(body), services) : body,
      {
        headers: { 'Content-Type': type, 'Content-Security-Policy': CONTENT_SECURITY_POLICY },
      },
    );
  });
}
