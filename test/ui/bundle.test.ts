import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { UI_FOLDER } from '../../electron/backend/paths.ts';
import { ROOT } from '../support/corpus.ts';

const scriptsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');

test('the window’s first script is at most 350 kB, and needs no other', () => {
  const [, path] = /type="module".* src="(.*?)"/.exec(
    readFileSync(join(UI_FOLDER, 'index.html'), 'utf8'),
  );
  const script = readFileSync(join(UI_FOLDER, path));
  expect(script.length).toBeLessThanOrEqual(350_000);
  expect(String(script)).not.toMatch(/from\s*["']\.\//);
});

test.each([
  ['the engine', 'failedConstraint'],
  ['the band solver', 'locked candidates on bit masks'],
  ['the colouring solver', 'DSATUR'],
  ['the DIMACS reader', 'is not a DIMACS line'],
  ['the MiniZinc compiler', 'the model unrolls past'],
  ['the schemas', 'two vertices have the same name'],
])('%s is in the backend, and in no script of the window', (_, sign) => {
  expect(scriptsIn(join(ROOT, 'out/main')).includes(sign)).toBe(true);
  expect(scriptsIn(join(UI_FOLDER, 'assets')).includes(sign)).toBe(false);
});
