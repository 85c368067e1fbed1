import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'fixpoint-bench-'));
const DRIVER = join(SCRATCH, 'gecode');
const LIBRARIES = ['search', 'int', 'kernel', 'support'].map((name) => `-lgecode${name}`);

function build() {
  if (!existsSync('/usr/include/gecode') && process.getuid?.() === 0) {
    execSync('apt-get update -qq && apt-get install -y -qq libgecode-dev', {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  try {
    execFileSync('g++', [
      '-O2',
      '-DNDEBUG',
      '-std=c++17',
      '-w',
      join(import.meta.dirname, 'gecode.cc'),
      '-o',
      DRIVER,
      ...LIBRARIES,
    ]);
  } catch (cause) {
    throw new Error(
      'The Gecode driver did not build. On Debian: apt-get install g++ libgecode-dev',
      { cause },
    );
  }
}

/** One result for each puzzle. */
export function gecode(...args) {
  if (!existsSync(DRIVER)) build();
  return execFileSync(DRIVER, args.map(String), { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
