#!/usr/bin/env node
// The one source file that must run on Node 20, where SQLite's binding would crash. There it
// starts again on the Node 24 that comes as an optional dependency.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

const OLDEST_NODE = 22;
const program = new URL('../out/main/cli.js', import.meta.url);

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`fixpoint: ${message}`);
  process.exit(1);
}

/** @returns {string | undefined} */
function bundledNode() {
  try {
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find(existsSync);
  } catch {
    return undefined;
  }
}

async function relaunch() {
  const { spawn } = await import('node:child_process');
  const node =
    bundledNode() ??
    fail(`Node ${OLDEST_NODE} or later is needed, and this is ${process.version}.`);
  const child = spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', (error) => fail(`${node} did not start: ${error.message}`));
  child.on('exit', (status, signal) =>
    process.exit(signal ? 128 + constants.signals[signal] : status),
  );
}

if (!existsSync(program)) fail('the program has not been built. Run: npm run build');

if (parseInt(process.versions.node) < OLDEST_NODE) {
  await relaunch();
} else {
  // If the launcher is killed outright, its end of the channel closes and this process follows.
  process.on('disconnect', () => process.exit(1));
  process.channel?.unref();
  module.enableCompileCache?.();
  await import(program.href);
}
