import { spawnSync } from 'node:child_process';
import { chmodSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/corpus.ts';
import { scratchFile } from '../support/scratch.ts';

/** A folder to be the whole PATH, with a shell script for each of `programs`. */
function folderOf(programs) {
  const folder = realpathSync(dirname(scratchFile('package-lock.json', '{}')));
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`);
    chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

/** Runs one of `scripts/` in that folder, after the code in `before`. */
function run(script, folder, { before = '', env } = {}) {
  const args = ['--import', `data:text/javascript,${before}`, join(ROOT, 'scripts', script)];
  return spawnSync(process.execPath, args, {
    cwd: folder,
    env: { PATH: folder, ...env },
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform === 'win32')('the scripts', () => {
  test.each([
    ['node_modules/node/bin/node', /^install --no-save /],
    ['elsewhere/node', /^ci /],
  ])('installing spares the Node that runs it, at %s', (node, command) => {
    const folder = folderOf({ npm: 'echo "$@"' });
    const before = `process.execPath = '${join(folder, node)}'`;
    expect(run('install.js', folder, { before }).stdout).toMatch(command);
  });

  test('the trial installation needs no program called npm', () => {
    const folder = folderOf({ node: 'echo "node $@" >&2; exit 1' });
    const { stderr } = run('check-install.js', folder, { env: { npm_execpath: 'npm-cli.js' } });
    expect(stderr).toMatch(/^node npm-cli.js pack /);
  });

  test('MiniZinc is installed where it has no Gecode', () => {
    const folder = folderOf({
      minizinc: 'if [ -e installed ]; then echo org.gecode.gecode; fi',
      'apt-get': 'echo "$@"; if [ "$1" = install ]; then : > installed; fi',
    });
    const before = 'process.getuid = () => 0';
    const { status, stdout } = run('install-minizinc.ts', folder, { before });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^update.*\ninstall.* minizinc/)]);
  });

  test('MiniZinc that cannot be installed is a failure', () => {
    const { status, stderr } = run('install-minizinc.ts', folderOf({}));
    expect([status, stderr]).toEqual([1, expect.stringContaining('need MiniZinc')]);
  });
});
