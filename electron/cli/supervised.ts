import { workerData } from 'node:worker_threads';
import { Flag, type Link } from './link.ts';

/** Null if the command runs on the main thread. */
export const link = workerData as Link | null;

/** From here on, Ctrl+C does not end the command, which must poll `wasStopped` and print what it has. */
export function heedStop(): void {
  if (link) Atomics.store(link.flags, Flag.heeding, 1);
}

export function wasStopped(): boolean {
  return link !== null && Atomics.load(link.flags, Flag.stop) === 1;
}
