/** "Saved" is true with a second window, a second process, a lost connection and a restart. */
import { expect, test } from './app.ts';

const saveState = (app) => app.page.getByTestId('save-state');
const banner = (app) => app.page.getByRole('main').getByRole('alert');
const shows = (app, start) => expect.poll(() => app.digits()).toBe(start.padEnd(16, '.'));

async function enter(app, cell, digit) {
  await app.cell(cell).click();
  await app.press(digit);
}

/** Stands between the window and its backend, so that the line can be cut and mended. */
async function tapLine(app) {
  const line = { isCut: false, cut: async () => {} };
  await app.page.routeWebSocket(/\/rpc/, (socket) => {
    if (line.isCut) return socket.close();
    const server = socket.connectToServer();
    line.cut = async () => {
      line.isCut = true;
      await Promise.all([socket.close(), server.close()]);
    };
  });
  await app.page.reload();
  await expect(app.name).toBeVisible();
  return line;
}

test('windows follow each other’s edits, names and deletions, across processes', async ({
  app,
}) => {
  await app.create('Sudoku', '4×4', 'Shared');
  const other = await app.another();
  await other.mode('Edit');
  await enter(app, 'r1c1', '1');
  await enter(other, 'r1c2', '2');
  await other.set('Puzzle name', 'Ours');
  for (const window of [app, other]) await shows(window, '12');
  await expect(app.name).toHaveValue('Ours');

  await other.button('Delete').click();
  await expect(banner(app)).toContainText('deleted in another window');
  await expect(saveState(app)).toHaveText('Deleted');
  await enter(app, 'r1c3', '3');
  await expect(saveState(app)).toHaveText('Saved');
  await other.open('Ours');
  await shows(other, '123');
});

test('a window that sat open does not rewind the game when it closes', async ({ app }) => {
  await app.create('Sudoku', '4×4');
  await app.mode('Play');
  await enter(app, 'r1c1', '1');
  await expect(saveState(app)).toHaveText('Saved');
  const idle = await app.another();
  await shows(idle, '1');
  await enter(app, 'r1c2', '2');
  await shows(idle, '12');
  await idle.host.close();
  await app.restart();
  await shows(app, '12');
});

test('edits can be undone and redone after a restart', async ({ app }) => {
  await app.create('Sudoku', '4×4');
  await app.cell('r1c1').click();
  await app.page.keyboard.type('1 2 3');
  await app.button('Undo').click();
  await app.restart();
  await app.mode('Edit');
  await app.button('Redo').click();
  await shows(app, '123');
  for (const digits of ['12', '1', '']) {
    await app.button('Undo').click();
    await shows(app, digits);
  }
});

test.describe('in a browser', () => {
  test.beforeEach(() => test.skip(test.info().project.name !== 'browser', 'It has no socket'));

  test('work done offline is saved on reconnecting, and a collision keeps both', async ({
    app,
  }) => {
    await app.create('Sudoku', '4×4', 'Shared');
    const other = await app.another();
    const line = await tapLine(app);
    for (const window of [app, other]) await window.mode('Edit');
    const enterApart = async (mine, theirs) => {
      await line.cut();
      await enter(app, ...mine);
      await expect(banner(app)).toContainText('Fixpoint is not answering');
      await expect(saveState(app)).toHaveText('Not saved');
      await enter(other, ...theirs);
      await expect(saveState(other)).toHaveText('Saved');
      line.isCut = false;
      await expect(banner(app)).toBeHidden();
    };

    await enterApart(['r1c1', '1'], ['r1c2', '2']);
    for (const window of [app, other]) await shows(window, '12');
    await enterApart(['r1c3', '3'], ['r1c3', '4']);
    await shows(app, '124');
    await app.button('Open it').click();
    await expect(app.name).toHaveValue('Shared (other version)');
    await shows(app, '123');
  });

  test('when the server dies, the page saves the puzzle and the game to a file', async ({
    app,
  }) => {
    await app.create('Sudoku', '4×4', 'Precious');
    await enter(app, 'r1c1', '1');
    await app.mode('Play');
    await enter(app, 'r1c2', '2');
    await app.host.kill();
    await enter(app, 'r1c3', '3');
    await expect(saveState(app)).toHaveText('Not saved');
    const buffer = await app.saved('Save to a file');
    expect(JSON.parse(await app.saved('Export')).puzzles[0].game.cursor).toBe(2);
    await app.host.close();
    app.errors = app.errors.filter((error) => !error.includes('WebSocket connection'));

    await app.launch();
    await app.choose({ name: 'Precious.json', mimeType: 'application/json', buffer });
    await app.page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import/ })
      .click();
    await shows(app, '123');
  });
});
