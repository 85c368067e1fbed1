import { once } from 'node:events';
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
