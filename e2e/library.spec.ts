import { join } from 'node:path';
import Database from 'better-sqlite3';
import { fixpoint } from '../test/support/command.ts';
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

test('leaving one of several files goes on to the next', async ({ app }) => {
  await app.choose(sample('line.txt'), sample('ring.graphml'));
  await expect(app.page.getByRole('dialog')).toContainText('9×9');
  await app.press('Escape');
  await expect(app.page.getByRole('dialog')).toContainText('5 vertices');
});

test('a puzzle is exported as text and as a picture, and prints alone', async ({ app }) => {
  await app.open('Petersen graph');
  await app.button('Export').click();
  await app.field('DIMACS').check();
  await expect(app.field('Exported text')).toHaveValue(/p edge 10 15/);
  expect(String(await app.saved('Save'))).toContain('p edge 10 15');
  await app.field('Picture').check();
  expect(String((await app.saved('Save PNG')).subarray(1, 4))).toBe('PNG');

  await app.page.evaluate(() => void (window.print = () => (document.title = 'Printed')));
  await app.button('Print').click();
  await expect(app.page).toHaveTitle('Printed');
  await app.page.emulateMedia({ media: 'print' });
  await expect(app.page.locator('.printed-page img')).toBeVisible();
  await expect(app.page.locator('nav')).toBeHidden();
});

test('the library is exported from the app, and the command line’s additions show up in it', async ({
  app,
}) => {
  expect(fixpoint(['import', 'queens:77', '--library', app.library]).status).toBe(0);
  await app.open('77 queens');
  const { puzzles } = JSON.parse(await app.saved('Export the library'));
  expect(puzzles.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['77 queens', 'Australia']),
  );
});

test('a save that fails is said so, keeps the work on screen, and succeeds later', async ({
  app,
}) => {
  await app.create('Sudoku', '4×4', 'Precious');
  const database = new Database(app.library);
  database.exec(
    "CREATE TRIGGER fault BEFORE UPDATE OF content ON puzzles BEGIN SELECT RAISE(ABORT, 'The disk has gone.'); END",
  );
  await app.cell('r1c1').click();
  await app.press('3');
  await expect(app.page.getByRole('main').getByRole('alert')).toContainText(
    'Not saved. The disk has gone.',
  );
  await app.entry('A gentle start').click();
  await expect(app.page.getByText('This puzzle stays open')).toBeVisible();
  await expect(app.name).toHaveValue('Precious');

  database.exec('DROP TRIGGER fault').close();
  await app.restart();
  await expect(app.cell('r1c1')).toHaveAccessibleName(/: 3/);
});

test('closing the window at once loses nothing, even while the disk is slow', async ({ app }) => {
  await app.create('Sudoku', '4×4');
  await app.cell('r1c1').click();
  // The first save waits for this lock, so the last is still unread when the app is told to stop.
  const database = new Database(app.library).exec('BEGIN IMMEDIATE');
  await app.page.keyboard.type('1 2 3 4');
  setTimeout(() => database.close(), 1000);
  await app.host.close();
  await app.launch();
  await expect.poll(() => app.digits()).toBe('1234............');
});

test('a paste is not lost while the window is still asking for its first files', async ({
  app,
}) => {
  test.skip(test.info().project.name !== 'browser', 'It has no socket to hold up');
  const { promise: pasted, resolve } = Promise.withResolvers();
  await app.page.routeWebSocket(/\/rpc/, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => pasted.then(() => server.send(message)));
  });
  await app.page.reload();
  await expect(app.name).toBeVisible();
  await app.paste(NINE);
  resolve();
  await expect(app.page.getByRole('dialog')).toContainText('9×9');
});
