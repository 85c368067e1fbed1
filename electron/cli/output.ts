import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { parentPort } from 'node:worker_threads';
import { Flag, type Stream, type Writing } from './link.ts';
import { Status } from './status.ts';
import { link } from './supervised.ts';

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const RETRY_MS = 1;
const neverSet = new Int32Array(new SharedArrayBuffer(4));

export const IS_TERMINAL = { stdout: isatty(1), stderr: isatty(2) };

export function terminalWidth(): number {
  return (link ? link.columns : process.stderr.columns) || 80;
}

/** Waits while the reader is behind. A worker's own streams would hold the text until its work ends. */
export function write(stream: Stream, text: string): void {
  if (!IS_TERMINAL[stream]) return writeToFile(stream, Buffer.from(text));
  if (!link) return void process[stream].write(text);
  Atomics.store(link.flags, Flag.writing, 1);
  parentPort!.postMessage({ stream, text } satisfies Writing);
  while (Atomics.load(link.flags, Flag.writing) === 1) Atomics.wait(link.flags, Flag.writing, 1);
}

function writeToFile(stream: Stream, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(DESCRIPTORS[stream], bytes, written);
    } catch (error) {
      const fault = error as NodeJS.ErrnoException;
      if (fault.code === 'EAGAIN') Atomics.wait(neverSet, 0, 0, RETRY_MS);
      else if (stream === 'stderr') return;
      else abandonOutput(fault);
    }
  }
}

function abandonOutput({ code, message }: NodeJS.ErrnoException): never {
  // `fixpoint solve … | head -1` closes the pipe early, which is no error.
  if (code === 'EPIPE') process.exit(0);
  write('stderr', `fixpoint: The output could not be written: ${message}\n`);
  process.exit(Status.fault);
}
