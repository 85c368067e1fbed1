import { CommanderError } from 'commander';
import { InputError } from '../../src/base/input-error.ts';
import { takeLine } from '../backend/minizinc/caller.ts';
import { createProgram } from './program.ts';
import { OUT_OF_MEMORY, Status } from './status.ts';
import { link, wasStopped } from './supervised.ts';
import { complain, showProgress } from './terminal.ts';

/** How V8 words an allocation that it refuses. */
const REFUSED_ALLOCATION =
  /allocation failed|Invalid (typed array|array buffer|array|string) length|maximum size exceeded/i;

/** Runs the command line, and sets the exit status. */
export async function run(): Promise<void> {
  if (link) takeLine(link.miniZinc);
  try {
    const program = await createProgram(process.argv.slice(2));
    await program.parseAsync();
    if (wasStopped()) process.exitCode = Status.stopped;
  } catch (error) {
    showProgress('');
    process.exitCode = reported(error);
  }
  // Standard input that was handed to the worker, and never read, would keep it alive.
  if (link) process.exit();
}

function reported(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : Status.badInput;
  if (error instanceof InputError) {
    complain(error.message);
    return Status.badInput;
  }
  const isOutOfMemory = error instanceof RangeError && REFUSED_ALLOCATION.test(error.message);
  complain(isOutOfMemory ? OUT_OF_MEMORY : String((error as Error).stack ?? error));
  return Status.fault;
}
