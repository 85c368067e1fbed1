import { NINE, NINE_SOLVED } from '../test/support/puzzles.ts';
import { expect, test } from './app.ts';

const runs = (app) => app.page.getByRole('table', { name: 'Runs' });

test('a sudoku is typed, pasted, solved, and found again after a restart', async ({ app }) => {
  await app.create('Sudoku', '9×9', 'Sunday');
  await app.cell('r1c1').click();
  await app.press('5', 'ArrowRight', 'Numpad5');
  await expect(app.cell('r1c1')).toHaveAccessibleName(/clashes/);
  await expect(app.status('Solutions')).toHaveText(/No solution/);
  await app.button('7').click();
  await expect(app.status('Solutions')).toHaveText(/Several/);
  await app.press('Control+z');
  await expect(app.cell('r1c2')).toHaveAccessibleName(/: 5/);
  await app.press('Control+Shift+z');
  await expect(app.cell('r1c2')).toHaveAccessibleName(/: 7/);

  await app.paste(NINE.replace(/.{9}/g, '$&\n'));
  await expect(app.status('Solutions')).toHaveText(/One solution/);
  await app.mode('Solve');
  await app.field('Propagation').selectOption('pairwise');
  await app.button('Run').click();
  await expect(app.status('Result')).toHaveText('One solution, and no other');
  expect(await app.digits()).toBe(NINE_SOLVED);

  await app.restart();
  await expect(app.name).toHaveValue('Sunday');
  await expect.poll(() => app.digits()).toBe(NINE);
  await app.mode('Solve');
  await app.field('Runs').check();
  await expect(runs(app)).toContainText('Pairwise, first-fail, smallest');
});

test('queens are placed and blocked, stepped through, and found again after a restart', async ({
  app,
}) => {
  await app.create('Queens', 'Empty board', 'Mine');
  await app.set('Queens', 5);
  await app.cell('r1c1').click();
  await expect(app.cell('r3c3')).toHaveAccessibleName(/attacked/);
  await app.press('ArrowRight', 'x');

  await app.mode('Solve');
  await app.field('Variable').selectOption('input-order');
  await app.field('Find').selectOption('all');
  await app.button('Run').click();
  await expect(app.status('Result')).toHaveText('2 solutions');
  await expect(app.cell('r3c2')).toHaveAccessibleName(/queen/);
  await app.button('Next solution').click();
  await expect(app.cell('r4c2')).toHaveAccessibleName(/queen/);

  await app.mode('Edit');
  await app.set('Queens', 6);
  await app.restart();
  await expect(app.cell('r1c2')).toHaveAccessibleName(/blocked/);
  await app.mode('Solve');
  await app.field('Runs').check();
  await expect(runs(app)).toContainText('Earlier version: 5×5, 1 placed, 1 blocked');
});

test('a graph is drawn by mouse and keyboard, coloured, and found again after a restart', async ({
  app,
}) => {
  await app.create('Colouring', 'Empty graph', 'Mine');
  const board = app.page.locator('main .board');
  for (const [x, y] of [
    [200, 200],
    [500, 200],
    [350, 450],
  ])
    await board.dblclick({ position: { x, y } });
  await app.page.getByTestId('join-handle').dragTo(app.vertex('A'));
  await app.vertex('B').click({ modifiers: ['Shift'] });
  await app.press('j', 'ArrowLeft', 'Enter', '2', 'Enter');
  await app.page.keyboard.type('<b>Ann</b>');
  await app.press('Enter', 'n');
  await expect(app.page.getByRole('main')).toContainText('4 vertices, 3 edges');
  await app.press('Delete');

  const before = await app.vertex('C').boundingBox();
  await app.vertex('C').dragTo(board, { targetPosition: { x: 350, y: 600 } });
  expect((await app.vertex('C').boundingBox()).y).toBeCloseTo(before.y + 150, -1);
  await app.button('Undo').click();
  expect((await app.vertex('C').boundingBox()).y).toBeCloseTo(before.y, -1);

  await app.mode('Solve');
  await app.button('Run').click();
  await expect(app.status('Result')).toHaveText('3 colours, proved optimal');

  await app.restart();
  await expect(app.page.getByRole('option', { name: '<b>Ann</b>: colour 2, given' })).toBeVisible();
  await app.mode('Solve');
  await app.field('Runs').check();
  await expect(runs(app)).toContainText('3 colours, proved optimal');
});

test('a mistake in an edge list names its line and changes nothing', async ({ app }) => {
  await app.open('Petersen graph', 'Edit');
  await app.button('Edit as an edge list').click();
  await app.field('Edge list').fill('A -- B\nthis is no edge\n');
  await app.button('Apply').click();
  await expect(app.page.getByRole('alert')).toContainText('Line 2');
  await expect(app.page.getByRole('main')).toContainText('10 vertices, 15 edges');
  await app.field('Edge list').fill('A -- B\nB -- New York\n');
  await app.button('Apply').click();
  await expect(app.page.getByRole('main')).toContainText('3 vertices, 2 edges');
});

test('a hopeless run shows live counts, leaves the window usable, and stops', async ({ app }) => {
  await app.create('Queens', 'Empty board');
  await app.set('Queens', 28);
  await app.mode('Solve');
  await app.field('Propagation').selectOption('pairwise');
  await app.field('Find').selectOption('all');
  await app.button('Run').click();
  const nodes = app.page.getByTestId('nodes');
  await expect(nodes).toHaveText(/\d,\d{3}/);
  await expect(nodes).not.toHaveText(await nodes.innerText());
  await app.page.getByRole('searchbox').fill('petersen');
  await expect(app.entry('Petersen graph')).toBeVisible();
  await app.button('Stop').click();
  await expect(app.page.getByText('Stopped before the search had finished.')).toBeVisible();
});

test('a name typed for one vertex stays with it when another is clicked', async ({ app }) => {
  await app.open('Petersen graph', 'Edit');
  await app.vertex('A').click();
  await app.field('Name').fill('Maths');
  await app.vertex('B').click();
  await expect(app.field('Name')).toHaveValue('B');
  await expect(app.vertex('Maths')).toBeVisible();
});

test('a failure under learning tells its lesson, and marks it on the board', async ({ app }) => {
  await app.open('Eight queens', 'Solve');
  await expect(app.field('Algorithm').locator('option[value=lns]')).toBeDisabled();
  await app.field('Algorithm').selectOption('learn');
  await app.button('Run').click();
  await expect(app.page.getByTestId('learned')).not.toHaveText('0');
  const lesson = app.page.getByText(/The lesson: .* cannot (both |all )?hold/);
  await expect(async () => {
    await app.button('Step on in the search').click();
    await expect(lesson).toBeVisible({ timeout: 300 });
  }).toPass({ intervals: [0] });
});
