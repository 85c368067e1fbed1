// Installs the dependencies if they are missing or stale. Plain JavaScript, since it runs before
// the Node 24 that they bring.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';

/** @param {string} file @returns {number} */
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// Under `npm run`, this is the Node in node_modules. `npm ci` starts by deleting that folder, and
// Windows cannot delete a program that is running.
const runsFromModules = process.execPath.startsWith(resolve('node_modules') + sep);
const command = runsFromModules ? 'install --no-save' : 'ci';

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync(`npm ${command} --include=dev --include=optional --loglevel=error`, {
    stdio: 'inherit',
  });
}
