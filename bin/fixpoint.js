#!/usr/bin/env node
// The one source file that must run on Node 20, where SQLite's binding would crash. There it
// starts again on the Node 24 that comes as an optional dependency. It also starts again under a
// lowered heap limit, where one large array can abort a process, so as to report that plainly.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

const OLDEST_NODE = 22;
const HEAP_FLAG = /--max[-_](old[-_]space|heap)[-_]size/;
/** The start of what V8 prints as it aborts for lack of memory. */
const FATAL_DUMP = /<--- Last few GCs|FATAL ERROR: .*(memory|Allocation failed)/;
const heapFlags = process.execArgv.filter((flag) => HEAP_FLAG.test(flag));
const hasHeapLimit = heapFlags.length > 0 || HEAP_FLAG.test(process.env.NODE_OPTIONS ?? '');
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

/** Passes a child's errors on, but replaces a fatal dump. @param {import('node:stream').Readable} errors */
async function relay(errors) {
  const { createInterface } = await import('node:readline');
  let blankLines = '';
  for await (const line of createInterface(errors)) {
    if (FATAL_DUMP.test(line)) fail('Out of memory. Try a smaller input, or other settings.');
    if (line !== '') process.stderr.write(`${blankLines}${line}\n`);
    blankLines = line === '' ? `${blankLines}\n` : '';
  }
}

/** @param {string} node */
async function relaunch(node) {
  const { spawn } = await import('node:child_process');
  const child = spawn(node, [...heapFlags, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', hasHeapLimit ? 'pipe' : 'inherit', 'ipc'],
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', (error) => fail(`${node} did not start: ${error.message}`));
  const relayed = child.stderr && relay(child.stderr);
  child.on('exit', async (status, signal) => {
    await relayed;
    process.exit(signal ? 128 + constants.signals[signal] : status);
  });
}

if (!existsSync(program)) fail('the program has not been built. Run: npm run build');

if (parseInt(process.versions.node) < OLDEST_NODE) {
  await relaunch(
    bundledNode() ??
      fail(`Node ${OLDEST_NODE} or later is needed, and this is ${process.version}.`),
  );
} else if (hasHeapLimit && !process.channel) {
  await relaunch(process.execPath);
} else {
  // If the launcher is killed outright, its end of the channel closes and this process follows.
  process.on('disconnect', () => process.exit(1));
  process.channel?.unref();
  module.enableCompileCache?.();
  await import(program.href);
}
