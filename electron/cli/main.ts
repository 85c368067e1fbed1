import { CommanderError } from 'commander';
import { InputError } from '../../src/base/input-error.ts';
import { createProgram } from './program.ts';
import { complain } from './terminal.ts';

const BAD_INPUT = 2;
const FAULT = 1;

// `fixpoint solve … | head -1` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(`The output could not be written: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : FAULT);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof InputError) {
    complain(error.message);
    process.exitCode = BAD_INPUT;
  } else {
    console.error(error);
    process.exitCode = FAULT;
  }
}
