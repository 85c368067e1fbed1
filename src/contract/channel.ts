/** What a host provides: a way to pass text in both directions. */
export interface Channel {
  send(message: string): void;
  listen(receive: (message: string) => void): void;
}

/** The IPC channel's name, and the property of `window` under which the preload exposes it. */
export const BRIDGE = 'fixpoint';

export const SOCKET_PATH = '/rpc';

/** Styles are the one exception to 'self': components set sizes and colours inline. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The id of the element in which a host sends the page the answers to its first requests. */
export const FIRST_ANSWERS = 'first-answers';

/** How many entries of the library the window asks for at a time. */
export const PAGE_LENGTH = 160;
