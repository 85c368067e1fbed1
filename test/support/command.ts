import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './corpus.ts';

export const BIN = join(ROOT, 'bin/fixpoint.js');

/** Runs the built command to its end. */
export function fixpoint(args, { input, cwd } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // The test's own time limit cannot interrupt this wait.
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return stdout
        .trim()
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    },
  };
}

/** Starts the built command as a loopback host. */
export async function serve(args, bin = BIN) {
  const child = spawn(process.execPath, [bin, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, BROWSER: 'none' },
  });
  const exited = once(child, 'exit');
  const [url] = await once(createInterface(child.stdout), 'line');
  return { url, stop: (signal) => (child.kill(signal), exited) };
}
