import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { obtainElectron } from '../../electron/cli/launch/electron.ts';
import { scratchFile } from '../support/scratch.ts';

/** A stand-in for Electron's package, whose installer reports a failure as the real one does. */
function packageThatRuns(work) {
  const report = '(error) => { console.error(error.stack); process.exit(1); }';
  return dirname(scratchFile('install.js', `${work}.catch(${report});`));
}

test('a download that is cut off gives the network’s own reason', async () => {
  const server = createServer((socket) => socket.once('data', () => socket.resetAndDestroy()));
  onTestFinished(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folder = packageThatRuns(`fetch('http://127.0.0.1:${server.address().port}/')`);
  expect(await obtainElectron(folder)).toEqual({ failure: 'read ECONNRESET' });
});

test('any other failure of the installer is given in one line', async () => {
  const folder = packageThatRuns(`Promise.reject(new Error('ENOSPC: no space left on device'))`);
  expect(await obtainElectron(folder)).toEqual({ failure: 'ENOSPC: no space left on device' });
});

test.skipIf(process.platform === 'win32').each([
  ['none', false],
  ['', true],
])('on macOS, with BROWSER=%j, a browser opens: %s', (BROWSER, opens) => {
  const browser = scratchFile('browser', '#!/bin/sh\ntouch "$0.opened"\n');
  chmodSync(browser, 0o755);
  const module = import.meta.resolve('../../electron/cli/launch/browser.ts');
  const script = `
    const { openInBrowser } = await import('${module}');
    Object.defineProperty(process, 'platform', { value: 'darwin' });
    await openInBrowser('about:blank', () => {});`;
  const { status } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    env: { ...process.env, BROWSER, FIXPOINT_CHROMIUM: browser },
  });
  expect([status, existsSync(`${browser}.opened`)]).toEqual([0, opens]);
});
