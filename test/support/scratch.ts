import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Backend } from '../../electron/backend/backend.ts';
import { connect } from '../../src/contract/client.ts';

/** A path in a folder that is removed when the test ends. With `content`, the file is written. */
export function scratchFile(name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'fixpoint-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A real backend, with the UI's own client joined to it in memory. */
export function startBackend({
  libraryFile = scratchFile('library.sqlite'),
  events,
  ...options
} = {}) {
  const backend = new Backend({ libraryFile, ...options });
  const listeners = {};
  const ends = {};
  const channel = (own, other) => ({
    send: (message) => queueMicrotask(() => ends[other](message)),
    listen: (receive) => (ends[own] = receive),
  });
  backend.connect(channel('backend', 'ui'));
  const { api } = connect(channel('ui', 'backend'), {
    progress: (job, progress) => listeners[job]?.(progress),
    libraryChanged: () => {},
    ...events,
  });
  onTestFinished(() => backend.close());
  return { backend, api, libraryFile, onProgress: (job, listener) => (listeners[job] = listener) };
}
