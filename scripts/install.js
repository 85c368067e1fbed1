// Installs the dependencies if they are missing or stale. Plain JavaScript, since it runs before
// the Node 24 that they bring.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @param {string} file @returns {number} */
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync('npm ci --include=dev --include=optional --loglevel=error', { stdio: 'inherit' });
}
