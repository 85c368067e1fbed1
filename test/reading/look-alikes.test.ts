/** Tables that look like one thing and are another. */
import { expect, test } from 'vitest';
import { givensIn, graphIn, read } from '../support/reading.ts';

const edgesIn = (text, options) => graphIn(text, options).join(' ');

test.each([
  ['1,2\n1,3\n2,4', '1–2 1–3 2–4'],
  ['0;1\n1;2\n0;2', '0–1 1–2 0–2'],
  ['0 5 inf\n5 0 2\ninf 2 0', '1–2 2–3'],
])('the first row of %j does not name the columns of a matrix', (text, edges) => {
  expect(edgesIn(text)).toBe(edges);
});

test('a matrix with no zero off its diagonal may spell “no edge” otherwise', () => {
  expect(read('0 5 -1\n5 0 2\n-1 2 0').warnings).toEqual([expect.stringContaining('Every pair')]);
});

test.each([4, 9])('a blank grid of size %i is a sudoku, not a graph with no edges', (size) => {
  const rows = Array(size).fill(Array(size).fill(0));
  for (const text of [JSON.stringify(rows), rows.join('\n')])
    expect(givensIn(text)).toEqual(['.'.repeat(size * size)]);
});
