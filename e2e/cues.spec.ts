import { expect, test } from './app.ts';

/** A ring with chords, which the force layout draws as a crowd. */
function graphOf(size) {
  const edges = Array.from({ length: size }, (_, vertex) =>
    [vertex + 1, 7 * vertex + 3].map((other) => `e ${vertex + 1} ${(other % size) + 1}\n`),
  ).flat();
  return `p edge ${size} ${edges.length}\n${edges.join('')}`;
}

for (const size of [90, 400]) {
  test(`each of ${size} vertices shows its colour’s number, clear of the others`, async ({
    app,
  }) => {
    await app.paste(graphOf(size));
    await app.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
    await expect(app.page.getByRole('dialog')).toBeHidden();
    await expect(app.page.locator('[data-vertex]')).toHaveCount(size);
    await app.mode('Solve');
    await app.button('Run').click();
    const numbers = app.page.locator('[data-vertex] .number');
    await expect(numbers).toHaveCount(size);
    await expect(async () => {
      const boxes = await numbers.evaluateAll((all) =>
        all.map((each) => each.getBoundingClientRect().toJSON()),
      );
      const gaps = boxes.map((own, index) =>
        Math.min(...boxes.slice(0, index).map(({ x, y }) => Math.hypot(x - own.x, y - own.y))),
      );
      expect(Math.min(...boxes.map(({ height }) => height))).toBeGreaterThanOrEqual(10);
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(12);
    }).toPass({ timeout: 5000 });
  });
}
