import module from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { needsSupervision, supervise } from './supervisor.ts';

const args = process.argv.slice(2);

// The program is loaded by the one thread that runs it, so that a worker adds little to the start.
if (isMainThread && needsSupervision(args)) {
  supervise(new URL(import.meta.url), args);
} else {
  module.enableCompileCache?.();
  void import('./run.ts').then(({ run }) => run());
}
