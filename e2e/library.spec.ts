import { join } from 'node:path';
import { FIXTURES } from '../test/support/corpus.ts';
import { FOUR, NINE } from '../test/support/puzzles.ts';
import { expect, test } from './app.ts';

const sample = (name) => join(FIXTURES, 'formats', name);

test('a puzzle is duplicated, deleted, and brought back with Undo', async ({ app }) => {
  await app.open('Petersen graph');
  await app.button('Duplicate').click();
  await expect(app.name).toHaveValue('Petersen graph copy');
  await app.button('Delete').click();
  await expect(app.entry('Petersen graph copy')).toBeHidden();
  await app.page
    .getByRole('region', { name: 'Notifications' })
    .getByRole('button', { name: 'Undo' })
    .click();
  await expect(app.entry('Petersen graph copy')).toBeVisible();
  await expect(app.name).toHaveValue('Petersen graph copy');
});

test('a DIMACS file is previewed with its warning, then imported', async ({ app }) => {
  await app.choose(sample('self-loop.col'));
  const dialog = app.page.getByRole('dialog');
  await expect(dialog).toContainText('5 vertices, 5 edges');
  await expect(dialog).toContainText('Left out 1 loop');
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(app.name).toHaveValue('self-loop');
});

test('a bad paste says why, and leaves the grid as it was', async ({ app }) => {
  await app.mode('Edit');
  const before = await app.digits();
  await app.paste(NINE.slice(1));
  await expect(app.page.getByRole('alert')).toHaveText(
    'Line 1: 80 cells, but a 9×9 sudoku has 81.',
  );
  await app.button('Cancel').click();
  expect(await app.digits()).toBe(before);
});

test('in a collection, good puzzles come in once, and bad lines are listed', async ({ app }) => {
  await app.paste([NINE, NINE.slice(2), FOUR, NINE].join('\n'));
  const dialog = app.page.getByRole('dialog');
  await expect(dialog).toContainText('Line 2: 79 cells');
  await expect(dialog).toContainText('1 is already in your library');
  await dialog.getByRole('button', { name: 'Import 2' }).click();
  await expect(app.entry('Pasted 2')).toBeVisible();
  await expect(app.entry('Pasted 3')).toBeHidden();
});

test('a file named at launch opens', async ({ app }) => {
  await app.restart([sample('notepad-utf16.txt')]);
  await expect(app.name).toHaveValue('notepad-utf16');
  await expect.poll(() => app.digits()).toBe(NINE);
});
