import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { PACKAGE_ROOT } from '../../backend/paths.ts';
import { showProgress } from '../terminal.ts';

const DOWNLOAD_LIMIT_MINUTES = 10;
/** An exit with an error this soon means that it never got as far as a window. */
const STARTUP_MS = 5000;
/** The installer prints an error without its `cause`, and all that `fetch` says is "fetch failed". */
const SHOW_CAUSE = `data:text/javascript,${encodeURIComponent(`
  const { fetch } = globalThis;
  globalThis.fetch = (...request) => fetch(...request).catch((error) => {
    throw error.cause ?? error;
  });
`)}`;

type Runtime = { executable: string; failure?: never } | { executable?: never; failure: string };

function packageFolder(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** The runtime's executable, if it is on disk. Importing `electron` to ask would download it. */
export function findElectron(folder = packageFolder()): string | null {
  if (!folder || !existsSync(join(folder, 'path.txt'))) return null;
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(executable) ? executable : null;
}

/** The runtime, downloaded by Electron's own installer if need be, or else why it cannot be had. */
export async function obtainElectron(folder = packageFolder()): Promise<Runtime> {
  if (!folder) return { failure: 'its package is not installed' };
  const failure = findElectron(folder) ? undefined : await download(folder);
  const executable = findElectron(folder);
  return executable ? { executable } : { failure: failure ?? 'its installer gave no reason' };
}

/** Returns what went wrong, if the installer says. */
async function download(folder: string): Promise<string | undefined> {
  showProgress('Downloading Electron, once. This can take a few minutes.');
  const installer = spawn(process.execPath, ['--import', SHOW_CAUSE, join(folder, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: DOWNLOAD_LIMIT_MINUTES * 60_000,
  });
  const [complaints] = await Promise.all([text(installer.stderr), once(installer, 'exit')]);
  showProgress('');
  if (installer.killed) return `it took more than ${DOWNLOAD_LIMIT_MINUTES} minutes`;
  return /^\w*Error\b.*/m.exec(complaints)?.[0].replace(/^\w*Error: /, '');
}

/** Runs the app until it quits. False if it could not start, as when there is no display. */
export async function runElectron(executable: string, args: string[]): Promise<boolean> {
  const started = Date.now();
  // Some editors' terminals set this, and it would make the runtime behave as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(executable, [PACKAGE_ROOT, ...args], { stdio: 'inherit', env });
  process.once('SIGTERM', () => app.kill());
  const [status] = (await once(app, 'exit').catch(() => [1])) as [number | null];
  if (status !== 0 && !app.killed && Date.now() - started < STARTUP_MS) return false;
  process.exitCode = status ?? 1;
  return true;
}
