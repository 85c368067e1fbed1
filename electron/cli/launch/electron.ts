import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../../backend/paths.ts';
import { showProgress } from '../terminal.ts';

const DOWNLOAD_LIMIT_MS = 10 * 60_000;
/** An exit with an error this soon means that it never got as far as a window. */
const STARTUP_MS = 5000;

function packageFolder(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** The runtime's executable, if it is on disk. Importing `electron` to ask would download it. */
export function findElectron(): string | null {
  const folder = packageFolder();
  if (!folder || !existsSync(join(folder, 'path.txt'))) return null;
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(executable) ? executable : null;
}

/** The runtime, downloaded by Electron's own installer if need be. Null if it cannot be had. */
export async function obtainElectron(): Promise<string | null> {
  const folder = packageFolder();
  if (folder && !findElectron()) {
    showProgress('Downloading Electron, once. This can take a few minutes.');
    const installer = spawn(process.execPath, [join(folder, 'install.js')], {
      stdio: 'ignore',
      timeout: DOWNLOAD_LIMIT_MS,
    });
    await once(installer, 'exit');
    showProgress('');
  }
  return findElectron();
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
