import { spawnSync } from 'node:child_process';
import which from 'which';

export const hasMiniZinc = which.sync('minizinc', { nothrow: true }) !== null;

/** How many solutions MiniZinc finds with Gecode. */
export function miniZincCount(source) {
  const args = ['--solver', 'gecode', '-G', 'std', '-a', '--input-from-stdin'];
  const { stdout, stderr, status } = spawnSync('minizinc', args, {
    input: source,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.match(/^-{10}$/gm)?.length ?? 0;
}
